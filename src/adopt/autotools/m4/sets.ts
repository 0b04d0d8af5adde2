// The m4_set_ macros.

import { quotedList, silent, type Builtins, type Context } from './builtin.js';
import { loop } from './control.js';

export function sets(): Builtins {
  const all = new Map<string, Set<string>>();
  function setOf({ text }: Context): Set<string> {
    const set = all.get(text(0)) ?? new Set();
    all.set(text(0), set);
    return set;
  }

  return {
    m4_set_add(c) {
      const isNew = !setOf(c).has(c.text(1));
      setOf(c).add(c.text(1));
      return c.arg(isNew ? 2 : 3);
    },
    m4_set_add_all: silent((c) => c.call.args.slice(1).map((item) => setOf(c).add(item))),
    m4_set_remove: (c) => c.arg(setOf(c).delete(c.text(1)) ? 2 : 3),
    m4_set_delete: silent((c) => all.delete(c.text(0))),
    m4_set_contains: (c) => c.arg(setOf(c).has(c.text(1)) ? 2 : 3),
    m4_set_empty: (c) => c.arg(setOf(c).size === 0 ? 1 : 2),
    m4_set_size: (c) => String(setOf(c).size),
    m4_set_contents: (c) => c.m4.quote([...setOf(c)].join(c.arg(1))),
    m4_set_list: (c) => quotedList(c, [...setOf(c)]),
    m4_set_foreach: (c) => loop(c, c.text(1), [...setOf(c)], c.arg(2)),
  };
}
