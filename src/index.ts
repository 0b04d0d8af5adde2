export { listMacros, type MacroSummary } from './catalogue.js';
export { compile, type CompileOptions } from './compile.js';
export { diskReader, type Reader } from './files.js';
export { mkify, type Change, type MkifyOptions } from './mkify/mkify.js';
export { decode, encode } from './text/encoding.js';
export { InputError } from './text/errors.js';
