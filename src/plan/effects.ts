// Which commands and steps leave files and the environment alone, so that the scout may run them.

import type { ProbeStep, Step } from '../directives/model.js';
import type { CommandNode } from '../parse/tree.js';
import { PROBE_FLAGS } from '../tables/flags.js';
import { literalOf } from '../text/value.js';

const wordsOf = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Commands that change no file and no process state, whatever their arguments. */
const HARMLESS = wordsOf(`
  : [ test true false echo printf exit return break continue shift type which
  basename cat cmp cut dirname expr getconf grep egrep fgrep head id ls od pwd tail tr uname wc
  ac_shell_name ac_cpp_name $as_echo $GREP $EGREP $FGREP
  pkg-config $PKG_CONFIG \${PKG_CONFIG} "$PKG_CONFIG" $PKGCONFIG \${PKGCONFIG} $ECHO_N \${ECHO_N}`);

/** A quoted sed script of substitutions alone. Other commands and flags can write files. */
const SUBSTITUTIONS =
  /^(['"])(?:s([/|,:@#%!])(?:\\.|(?!\2)[^\\])*\2(?:\\.|(?!\2)[^\\])*\2[gp\d]*;? *)+\1$/;

/** Commands that are harmless with some arguments. */
const HARMLESS_WITH = new Map<string, (word: string, index: number) => boolean>([
  ['command', (word, index) => index > 0 || word === '-v'],
  ['date', (word) => /^(?:-u$|['"]?\+)/.test(word)],
  ['set', (word, index) => index > 0 || /^(?:--|\w+)$/.test(word)],
  ['unset', (word) => /^\w+_cv_\w+$/.test(word)],
  ['sort', (word) => /^-[nru]+$/.test(word)],
  ['sed', (word) => /^-[neE]$/.test(word) || (SUBSTITUTIONS.test(word) && !/^".*[$`]/.test(word))],
]);

/** What a C program may call and still write no file, beside its own functions. */
const INNOCENT_CALLS = wordsOf(`
  if for while switch return sizeof defined offsetof _Alignof __alignof__ __attribute__
  printf fprintf snprintf sprintf vsnprintf asprintf puts putchar fflush sscanf exit abort assert
  malloc calloc realloc free abs fabs floor ceil pow sqrt isnan isinf atoi atol sysconf getpagesize
  va_start va_arg va_copy va_end time mktime gmtime localtime setlocale getenv getopt
  _exit _Exit reallocarray posix_memalign aligned_alloc alloca signal sigaction sigemptyset raise
  mblen mbtowc mbrtowc mbstowcs wctomb wcrtomb wcwidth iswprint iswalpha tolower toupper isalpha
  isdigit isspace nl_langinfo iconv iconv_open iconv_close regcomp regexec regfree fnmatch
  htons htonl ntohs ntohl inet_pton inet_ntop clock_gettime gettimeofday getpid getuid`);

const TOOLS = /^(?:CC|CXX|OBJC|PATH|PKG_?CONFIG\w*|host|CROSS_COMPILING)$/;

/** Whether probes read a variable. */
export const reachesProbes = (name: string): boolean =>
  TOOLS.test(name) || PROBE_FLAGS.includes(name) || name === 'mc_prelude';

/** Whether a command does no more than assign its variables. Any unknown one may do anything. */
export function isHarmless({ words: [name, ...args] }: CommandNode): boolean {
  const allows = HARMLESS_WITH.get(name ?? '');
  return name === undefined || HARMLESS.has(name) || (allows !== undefined && args.every(allows));
}

/** The variable that a command runs with no arguments. It mostly holds `true` or `false`. */
export function variableRunBy({ words, assigns, writesTo }: CommandNode): string | undefined {
  if (words.length !== 1 || assigns.length + writesTo.length > 0) return undefined;
  return /^\$(?:\w+|\{\w+\})$/.exec(words[0] ?? '')?.[0];
}

/** Whether the step needs a guard before it. A macro or an included file has guards of its own. */
export function mayWrite(step: Step): boolean {
  if (step.type === 'probe') return step.kind.inTurn === true;
  return step.type === 'call' && step.writesFiles === true;
}

/** Whether a probe may write a file once it is built. The runtime ends the epoch just then. */
export function writesWhenTaken(step: ProbeStep): boolean {
  const { output, messages } = step.options;
  return output !== undefined || messages !== undefined || runsUnknownProgram(step);
}

/** Whether a probe runs a program that is not plainly one of C that only computes and prints. */
function runsUnknownProgram({ kind, options }: ProbeStep): boolean {
  if (kind.name !== 'run') return false;
  const source = literalOf(options.code ?? []);
  if (source === undefined || options.lang || /#\s*include\s*"|##|#define %/.test(source)) {
    return true;
  }
  const code = source.replace(/\/\*.*?\*\/|\/\/[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gs, ' ');
  const own = new Set(code.match(/\b\w+(?=\s*\([^()]*\)\s*\{)/g));
  const isInnocent = (name: string): boolean =>
    own.has(name) || INNOCENT_CALLS.has(name) || /^(?:str|mem|wcs)[a-z]+$/.test(name);
  return /[)\]]\s*\(\s*"/.test(source) || !(code.match(/\b\w+(?=\s*\()/g) ?? []).every(isInnocent);
}
