// CHECK_STD: the least version of C or C++ that a project needs.

import { derivedName } from '../text/value.js';
import { fail, type Call, type Directive } from './directive.js';
import { twins, type Probe } from './probe.js';

interface Standard {
  /** The least value of the language's version macro. A draft has one above the last standard's. */
  readonly version: number;
  /** What -std= called it before it was published. */
  readonly draft?: string;
}

const STANDARDS: ReadonlyMap<string, Standard> = new Map([
  ['c89', { version: 0 }],
  ['c90', { version: 0 }],
  ['c99', { version: 199901 }],
  ['c11', { version: 201112 }],
  ['c17', { version: 201710 }],
  ['c18', { version: 201710 }],
  ['c23', { version: 201711, draft: 'c2x' }],
  ['c++98', { version: 0 }],
  ['c++03', { version: 0 }],
  ['c++11', { version: 201103 }],
  ['c++14', { version: 201402 }],
  ['c++17', { version: 201703, draft: 'c++1z' }],
  ['c++20', { version: 202002, draft: 'c++2a' }],
  ['c++23', { version: 202003, draft: 'c++2b' }],
  ['c++26', { version: 202303, draft: 'c++2c' }],
]);

function standard(call: Call): Probe {
  const name = call.text(0).toLowerCase().replace(/^gnu/, 'c');
  const { version, draft } =
    STANDARDS.get(name) ?? fail(call.arg(0), `this is one of ${[...STANDARDS.keys()].join(', ')}`);
  const isCxx = name.startsWith('c++');
  const to = isCxx ? 'CXXFLAGS' : 'CFLAGS';
  const result = derivedName('HAVE_', name.replace('++', 'xx'));
  // The GNU forms come first, as they hide nothing that the compiler offers by default.
  const flags = [name, ...(draft ? [draft] : [])].flatMap((each) => [
    `-std=gnu${each.slice(1)}`,
    `-std=${each}`,
  ]);
  const macro = isCxx ? '__cplusplus' : '__STDC_VERSION__';
  return {
    kind: { name: 'std' },
    language: isCxx ? 'c++' : 'c',
    questions: [{ name: [result], item: [name.toUpperCase()] }],
    options: {
      code: [`#if ${macro} + 0 < ${version}L\n#error an older standard\n#endif\nint mc_not_empty;`],
      try: [flags.join(' ')],
      to: [to],
    },
    outputs: [
      { name: result, role: 'result' },
      { name: to, role: 'variable' },
    ],
  };
}

export const standardDirectives: readonly Directive[] = twins({
  name: 'STD',
  params: ['standard'],
  help:
    '`HAVE_C11`, `HAVE_CXX17`: at least that standard, such as `c11` or `c++17`. ' +
    'A `-std=` flag joins `CFLAGS` or `CXXFLAGS` only if one is needed.',
  probe: standard,
});
