import { expect, test } from 'vitest';
import { factsOf } from '../../src/adopt/scan/facts.js';

test.each([
  'int CDECL main(void) {}',
  'int __cdecl\nmain(int argc, char **argv)\n{}',
  'EXPORT int WINAPI main(void) {}',
  'API(int) main(void) {}',
  '__attribute__((section("x"))) int main(void) {}',
  'int __attribute__((cold)) main(int n __attribute__((unused)), char **v) {}',
  'extern "C" [[gnu::cold]] int main() try {} catch (...) {}',
  'int32_t (main)(void) {}',
  'int n; int main(void) {}',
  'auto main() -> int {}',
  'main(argc, argv) char **argv; {}',
])('%j is a program', (text) => {
  expect(factsOf(text).main).toBe('certain');
});

test.each([
  'int CDECL main(void);',
  'int main(void) __attribute__((weak));',
  'int domain(void) {}',
  'int App::main() {}',
  'struct A {\n  static int main() {}\n};',
  'int f(void) {\n  return main() + 1;\n}',
  'void f(void) {\n  if (main()) {}\n  CHECK(main()) {}\n}',
])('%j is none', (text) => {
  expect(factsOf(text).main).toBeUndefined();
});
