// Which flags count as warnings, and so are kept from the probes.

export interface WarningRule {
  /** Shell patterns, in which only `*` and `?` are special. */
  readonly patterns: readonly string[];
  readonly isWarning: boolean;
}

/** The first rule that matches decides. A flag that none matches is no warning. */
export const WARNING_RULES: readonly WarningRule[] = [
  { patterns: ['-Wl,--fatal-warnings'], isWarning: true },
  // The first passes options to another tool. The second may turn off what is an error by default.
  { patterns: ['-W?,*', '-Wno-*'], isWarning: false },
  { patterns: ['-W*', '-w', '-pedantic'], isWarning: true },
];
