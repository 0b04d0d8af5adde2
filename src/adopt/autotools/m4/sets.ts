// The m4_set_ macros.

import { silent, type Builtins, type Context } from './builtin.js';
import { enclosed, loop } from './lists.js';

export function sets(): Builtins {
  const all = new Map<string, Set<string>>();
  function setOf({ arg }: Context, index = 0): Set<string> {
    const set = all.get(arg(index)) ?? new Set();
    all.set(arg(index), set);
    return set;
  }
  const itemsOf = (c: Context): string[] => [...setOf(c)];
  const ledByCommas = ({ m4 }: Context, items: Iterable<string>): string =>
    Array.from(items, (item) => `,${m4.quote(item)}`).join('');
  const keeping = (isShared: boolean) => (c: Context) =>
    ledByCommas(
      c,
      itemsOf(c).filter((item) => setOf(c, 1).has(item) === isShared),
    );

  return {
    m4_set_add(c) {
      const isNew = !setOf(c).has(c.arg(1));
      setOf(c).add(c.arg(1));
      return c.arg(isNew ? 2 : 3);
    },
    m4_set_add_all: silent((c) => c.call.args.slice(1).map((item) => setOf(c).add(item))),
    m4_set_remove: (c) => c.arg(setOf(c).delete(c.arg(1)) ? 2 : 3),
    m4_set_delete: silent((c) => all.delete(c.arg(0))),
    m4_set_contains: (c) => c.arg(setOf(c).has(c.arg(1)) ? 2 : 3),
    m4_set_empty: (c) => c.arg(setOf(c).size === 0 ? 1 : 2),
    m4_set_size: (c) => String(setOf(c).size),
    m4_set_contents: (c) => c.m4.quote(itemsOf(c).join(c.arg(1))),
    m4_set_list: (c) => c.m4.quoteAll(itemsOf(c)),
    m4_set_listc: (c) => ledByCommas(c, setOf(c)),
    m4_set_union: (c) => ledByCommas(c, new Set([...setOf(c), ...setOf(c, 1)])),
    m4_set_intersection: keeping(true),
    m4_set_difference: keeping(false),
    m4_set_foreach: (c) => loop(c, c.arg(1), itemsOf(c), c.arg(2)),
    m4_set_map: (c) => enclosed(c, itemsOf(c), [`${c.arg(1)}(`, ')']),
    m4_set_map_sep: (c) => enclosed(c, itemsOf(c), c.call.args.slice(1)),
  };
}
