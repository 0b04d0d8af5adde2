// What one source or header says of itself.

export interface Include {
  readonly path: string;
  readonly isQuoted: boolean;
  readonly line: number;
  /** Whether it counts when no macro is defined. */
  readonly isCertain: boolean;
  /** The `HAVE_X` that it stands under. */
  readonly guard?: string;
}

export interface Facts {
  readonly includes: readonly Include[];
  /** A `main` that takes some macro to be defined is `guarded`. */
  readonly main?: 'certain' | 'guarded';
  /** Macros that a build is expected to define, as far as it uses them. */
  readonly uses: ReadonlySet<string>;
  /** Each `HAVE_X` in its conditions, with the first line that has it. */
  readonly tested: ReadonlyMap<string, number>;
  /** The macros of either kind that it defines itself. */
  readonly defines: ReadonlySet<string>;
}

interface Branch {
  readonly isTaken: boolean;
  readonly guard?: string;
  /** Whether it or an earlier arm is taken. */
  readonly isSettled: boolean;
}

const COMMENT_OR_LITERAL = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const ARGUMENTS = String.raw`\((?:[^;{}()]|\((?:[^;{}()]|\([^;{}()]*\))*\))*\)`;
/** A type, or what decorates one: `CDECL`, `API(int)`, `__attribute__((cold))`, `extern "C"`. */
const SPECIFIER = String.raw`(?!(?:static|typedef|return|else|do|if|while|for)\b)(?:\w+\b(?:[ \t]*${ARGUMENTS})?|"C"|\[\[[^\]\n]*\]\])`;
/** After its parameters, a declaration or a call has one of these. A definition does not. */
const NO_BODY = String.raw`(?:\s*__attribute__\s*${ARGUMENTS})?\s*(?:[;,)|&+*/=?<>!]|-(?!>))`;
const MAIN = new RegExp(
  String.raw`(?:^|(?:^|[;}])[ \t]*(?:${SPECIFIER}[ \t]*){1,6}(?:\n\s*)?)(?:main|\(main\))\s*${ARGUMENTS}(?!${NO_BODY})`,
  'm',
);
/** Catch and doctest write a `main` where this is defined. */
const FRAMEWORK_MAIN =
  /^\s*#\s*define\s+(?:CATCH_CONFIG_MAIN|DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN)\b/m;
const EXPECTED = /\b(?:PACKAGE_)?VERSION\b|\b_GNU_SOURCE\b/g;
const GNU_FUNCTION =
  /\b(?:v?asprintf|strcasestr|strchrnul|memmem|memrchr|pipe2|accept4|wcs?width|strptime|ptsname|qsort_r|mempcpy|secure_getenv|dup3|ppoll|fallocate|memfd_create|mremap|execvpe|fopencookie|copy_file_range|sched_[gs]etaffinity|pthread_[gs]etname_np|[gs]etres[ug]id|mkostemps?|strverscmp|dladdr)\s*\(/;
const ANSWER = /^[ \t]*#[ \t]*define[ \t]+(HAVE_\w+)/gm;
/** This leaves the answer to the build. */
const DEFAULT_NO = /#\s*if(?:ndef|\s*!\s*defined)[\s(]+(HAVE_\w+)[\s)]+#\s*define\s+\1\s+0\b/g;
/** Conditions that hold on the systems that configure runs on. */
const USUAL = /\b(?:__linux__|__linux|__unix__|__unix|__GNUC__|__STDC__)\b/;

function branchOf(keyword: string, condition: string): Branch {
  const isNegated = keyword.endsWith('ndef') || /^[\s(]*!/.test(condition);
  const isTaken = isNegated !== (USUAL.test(condition) || /^\s*1\s*$/.test(condition));
  return {
    isTaken,
    isSettled: isTaken,
    guard: isNegated ? undefined : /\bHAVE_\w+/.exec(condition)?.[0],
  };
}

/** Each line stays where it was. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (match) =>
    match.startsWith('/') ? match.replace(/[^\n]+/g, ' ') : match,
  );
}

function testedIn(code: string): Map<string, number> {
  const tested = new Map<string, number>();
  let isCondition = false;
  for (const [index, line] of code.split('\n').entries()) {
    isCondition ||= /^\s*#\s*(?:el)?if/.test(line);
    for (const name of isCondition ? (line.match(/\bHAVE_\w+/g) ?? []) : [])
      if (!tested.has(name)) tested.set(name, index + 1);
    isCondition &&= line.endsWith('\\');
  }
  return tested;
}

export function factsOf(text: string): Facts {
  const includes: Include[] = [];
  const defines = new Set<string>();
  const branches: Branch[] = [];
  const certain: string[] = [];
  const guarded: string[] = [];
  const lines = withoutComments(text);
  const tested = testedIn(lines);

  for (const [index, line] of lines.split('\n').entries()) {
    const [, keyword, rest = ''] = /^\s*#\s*([a-z]+)(.*)/.exec(line) ?? [];
    const isCertain = branches.every(({ isTaken }) => isTaken);
    if (keyword === undefined) {
      (isCertain ? certain : guarded).push(line);
    } else if (keyword.startsWith('if')) {
      branches.push(branchOf(keyword, rest));
    } else if (keyword.startsWith('el')) {
      const wasSettled = branches.pop()?.isSettled ?? false;
      const arm = keyword === 'else' ? { isTaken: true, isSettled: true } : branchOf(keyword, rest);
      branches.push({
        ...arm,
        isTaken: arm.isTaken && !wasSettled,
        isSettled: arm.isSettled || wasSettled,
      });
    } else if (keyword === 'endif') {
      branches.pop();
    } else if (keyword === 'define') {
      for (const name of /\w+/.exec(rest)?.[0].match(EXPECTED) ?? []) defines.add(name);
    } else if (keyword === 'include' || keyword === 'import') {
      const [, quote, path] = /^\s*([<"])([^>"]+)/.exec(rest) ?? [];
      const guard = branches.findLast((branch) => branch.guard !== undefined)?.guard;
      if (path !== undefined)
        includes.push({ path, isQuoted: quote === '"', line: index + 1, isCertain, guard });
    }
  }

  const [sure = '', unsure = ''] = [certain, guarded].map((list) =>
    list.join('\n').replace(/"(?!C")(?:\\[^]|[^"\\\n])*"/g, '""'),
  );
  // Where the answer is yes, the function is called, and so must be declared.
  const asked = [...tested.keys()].map((name) => `${name.slice(5).toLowerCase()}(`);
  for (const [, name = ''] of lines.replace(DEFAULT_NO, '').matchAll(ANSWER)) defines.add(name);
  const uses = new Set([
    ...(sure.match(EXPECTED) ?? []),
    ...(GNU_FUNCTION.test(`${sure} ${asked.join(' ')}`) ? ['_GNU_SOURCE'] : []),
  ]);
  // A variable or an enum's constant of that name is no macro.
  for (const [name] of sure.matchAll(
    /\b(?=VERSION\b)(?:(?<=\b(?:char|int|auto|string)[\s\w*]{1,16})VERSION(?=\s*[[=])|(?<=\benum\b[^{};]{0,99}\{[^{}]{0,999})VERSION)/g,
  ))
    defines.add(name);
  return {
    includes,
    main:
      MAIN.test(sure) || FRAMEWORK_MAIN.test(lines)
        ? 'certain'
        : MAIN.test(unsure)
          ? 'guarded'
          : undefined,
    uses,
    tested,
    defines,
  };
}
