// What configure.ac tells the reader of the Makefile.am files.

/** Paths are from the top of the project. */
export interface Configured {
  /** The makefiles that configure wrote, such as `src/Makefile` and gettext's `po/Makefile.in`. */
  readonly makefiles: readonly string[];
  /** The variables that Makefile.config holds, which `@NAME@` may stand for. */
  readonly exported: ReadonlySet<string>;
  /** Makefile.config has `IF_NAME` and `UNLESS_NAME` for each. The one that holds is empty. */
  readonly conditions: ReadonlySet<string>;
  /** The headers of definitions. */
  readonly headers: readonly string[];
  /** The other files that configure writes or links. */
  readonly written: readonly string[];
  /** Folders that have a configure of their own. */
  readonly nested: readonly string[];
  /** The sources that `COMPAT_SRCS` may hold, which take the place of `LIBOBJS`. */
  readonly fallbacks: readonly string[];
  /** Every program is then linked by libtool, to which `-static` means only its own libraries. */
  readonly usesLibtool?: boolean;
  /** The words of AM_INIT_AUTOMAKE, such as `subdir-objects`. */
  readonly automakeOptions: readonly string[];
}
