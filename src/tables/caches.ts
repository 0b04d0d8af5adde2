// Autoconf's cache variables, for the kinds of probe that have one.

interface Cache {
  /** What comes before the item in the variable's name. */
  readonly prefix: string;
  /** The same for our result, if the builder's variable answers that in any script. */
  readonly result?: string;
}

export const CACHES: ReadonlyMap<string, Cache> = new Map([
  ['header', { prefix: 'ac_cv_header_', result: 'HAVE_' }],
  ['func', { prefix: 'ac_cv_func_', result: 'HAVE_' }],
  ['decl', { prefix: 'ac_cv_have_decl_', result: 'HAVE_DECL_' }],
  ['type', { prefix: 'ac_cv_type_', result: 'HAVE_' }],
  ['member', { prefix: 'ac_cv_member_', result: 'HAVE_' }],
  ['sizeof', { prefix: 'ac_cv_sizeof_', result: 'SIZEOF_' }],
  ['search', { prefix: 'ac_cv_search_' }],
]);
