export { adopt, type Adoption, type AdoptOptions } from './adopt/adopt.js';
export { listMacros, type MacroSummary } from './catalogue.js';
export { compile, compileCmake, type CompileOptions } from './compile.js';
export { diskReader, type Reader } from './files.js';
export { lint, type LintOptions, type LintReport } from './lint/lint.js';
export type { Change } from './mkify/changes.js';
export { mkify, type MkifyOptions } from './mkify/mkify.js';
export { decode, encode } from './text/encoding.js';
export { InputError } from './text/errors.js';
