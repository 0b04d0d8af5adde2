// The directories that a builder can choose.

export interface Directory {
  /** The option, less its dashes. A default refers to the directory by this name. */
  readonly option: string;
  /** Its name in Makefile.config. */
  readonly variable: string;
  /** The default. `$project` stands for the project's name. */
  readonly path: string;
  /** Its name and its default in Autoconf's dialect, if it exists there. */
  readonly gnu?: { readonly name: string; readonly path: string };
  /** The option of the directory that it moves with, when make's command line gives that one. */
  readonly parent: string | undefined;
  /** `--help` names it, and the C headers define it. */
  readonly isCommon: boolean;
}

/** `gnu` says only what differs from ours. The parent is usually the one that `path` starts with. */
function row(
  option: string,
  variable: string,
  path: string,
  more: { gnu?: { name?: string; path?: string } | 'none'; parent?: string } = {},
): Omit<Directory, 'isCommon'> {
  const { gnu = {}, parent = /^\$(\w+)/.exec(path)?.[1] } = more;
  return {
    option,
    variable,
    path,
    parent,
    ...(gnu !== 'none' && { gnu: { name: option, path, ...gnu } }),
  };
}

const common = (...args: Parameters<typeof row>): Directory => ({
  ...row(...args),
  isCommon: true,
});
const rare = (...args: Parameters<typeof row>): Directory => ({ ...row(...args), isCommon: false });

export const DIRECTORIES: readonly Directory[] = [
  common('prefix', 'PREFIX', '/usr/local', { gnu: { path: 'NONE' } }),
  rare('exec_prefix', 'EXEC_PREFIX', '$prefix', { gnu: { path: 'NONE' } }),
  common('bindir', 'BINDIR', '$exec_prefix/bin'),
  common('sbindir', 'SBINDIR', '$exec_prefix/sbin'),
  common('libdir', 'LIBDIR', '$exec_prefix/lib'),
  common('moduledir', 'MODULEDIR', '$libdir', { gnu: 'none' }),
  common('libexecdir', 'LIBEXECDIR', '$exec_prefix/libexec'),
  rare('datarootdir', 'DATAROOTDIR', '$prefix/share'),
  common('datadir', 'DATADIR', '$datarootdir'),
  common('sysconfdir', 'SYSCONFDIR', '$prefix/etc'),
  common('statedir', 'STATEDIR', '$prefix/var', { gnu: { name: 'localstatedir' } }),
  common('includedir', 'INCLDIR', '$prefix/include'),
  common('mandir', 'MANDIR', '$prefix/man', {
    gnu: { path: '$datarootdir/man' },
    parent: 'datarootdir',
  }),
  common('localedir', 'LOCALEDIR', '$datadir/locale', { gnu: { path: '$datarootdir/locale' } }),
  rare('runstatedir', 'RUNSTATEDIR', '$statedir/run', { gnu: { path: '$localstatedir/run' } }),
  rare('sharedstatedir', 'SHAREDSTATEDIR', '$prefix/com'),
  rare('oldincludedir', 'OLDINCLUDEDIR', '/usr/include'),
  rare('infodir', 'INFODIR', '$datarootdir/info'),
  rare('docdir', 'DOCDIR', '$datarootdir/doc/$project', {
    gnu: { path: '$datarootdir/doc/$PACKAGE_TARNAME' },
  }),
  rare('htmldir', 'HTMLDIR', '$docdir'),
  rare('dvidir', 'DVIDIR', '$docdir'),
  rare('pdfdir', 'PDFDIR', '$docdir'),
  rare('psdir', 'PSDIR', '$docdir'),
];

export const directoryFor = (name: string | undefined): Directory | undefined =>
  DIRECTORIES.find(({ option }) => option === name);

/** The options of the directories above this one, the nearest first. */
export function ancestorsOf(directory: Directory): string[] {
  const parent = directoryFor(directory.parent);
  return parent ? [parent.option, ...ancestorsOf(parent)] : [];
}
