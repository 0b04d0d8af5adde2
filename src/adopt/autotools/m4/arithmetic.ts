// m4's eval: C's integer expressions.

type Operation = (left: number, right: number) => number;

/** From the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { '||': (a, b) => Number(a !== 0 || b !== 0) },
  { '&&': (a, b) => Number(a !== 0 && b !== 0) },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  {
    '==': (a, b) => Number(a === b),
    '=': (a, b) => Number(a === b),
    '!=': (a, b) => Number(a !== b),
  },
  {
    '<': (a, b) => Number(a < b),
    '<=': (a, b) => Number(a <= b),
    '>': (a, b) => Number(a > b),
    '>=': (a, b) => Number(a >= b),
  },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': Math.imul, '/': (a, b) => (b === 0 ? NaN : Math.trunc(a / b)), '%': (a, b) => a % b },
  { '**': (a, b) => a ** b },
];

const UNARY = new Map<string, (operand: number) => number>([
  ['-', (a) => -a],
  ['+', (a) => a],
  ['!', (a) => Number(a === 0)],
  ['~', (a) => ~a],
]);

const MAX_TOKENS = 500;

/** Nothing if the text is no such expression, or divides by zero. */
export function evaluate(text: string): number | undefined {
  const tokens: string[] = text.match(/\w+|\*\*|<<|>>|[<>=!]=|&&|\|\||\S/g) ?? ['0'];
  let isSound = tokens.length <= MAX_TOKENS;

  function checked(value: number): number {
    isSound &&= Number.isFinite(value);
    return value | 0;
  }

  function operand(): number {
    const token = tokens.shift() ?? '';
    const unary = UNARY.get(token);
    if (unary) return unary(operand());
    if (token !== '(')
      return checked(/^\d/.test(token) ? Number(token.replace(/^0(?=\d)/, '0o')) : NaN);
    const value = expression(0);
    isSound &&= tokens.shift() === ')';
    return value;
  }

  function expression(level: number): number {
    const operations = LEVELS[level];
    if (!operations) return operand();
    let value = expression(level + 1);
    while (Object.hasOwn(operations, tokens[0] ?? '')) {
      const operation = operations[tokens.shift() ?? ''];
      value = checked(operation?.(value, expression(level + 1)) ?? NaN);
    }
    return value;
  }

  const value = isSound ? expression(0) : 0;
  return isSound && tokens.length === 0 ? value : undefined;
}
