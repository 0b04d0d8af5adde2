// Reads the plain rules of a makefile that the tree already has. It runs nothing.

export interface OldRule {
  readonly targets: readonly string[];
  readonly needs: readonly string[];
  /** With the makefile's own variables expanded, and `$<` and `$^`. Others stay as they are. */
  readonly recipe: readonly string[];
  readonly line: number;
}

const ASSIGNMENT = /^(\w+)\s*([:+?]?)=\s*(.*)/;
const RULE = /^([^\t:=][^:=]*)::?(?!=)([^;=]*)(?:;(.*))?$/;
const REFERENCE = /\$\$|\$[({](\w+)[)}]/g;
const MAX_EXPANSION = 2 ** 16;

/** What a makefile may leave to make or to configure. */
const GIVEN = new Map([
  ['RM', 'rm -f'],
  ...['srcdir', 'SRCDIR', 'builddir'].map((name) => [name, '.'] as const),
  ...['EXEEXT', 'BUILD_EXEEXT', 'EXE', 'AM_V_GEN', 'AM_V_at'].map((name) => [name, ''] as const),
]);

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

export function rulesIn(text: string): OldRule[] {
  const variables = new Map<string, string>();
  const rules: { targets: string; needs: string; recipe: string[]; line: number }[] = [];
  let recipe: string[] | undefined;
  let line = 1;
  for (const whole of text.split(/(?<!\\)\n/)) {
    const joined = whole.replace(/\s*\\\n\s*/g, ' ');
    const code = joined.replace(/#.*/, '').trimEnd();
    const [, name, operator, value = ''] = ASSIGNMENT.exec(code) ?? [];
    const [, targets, needs = '', command] = RULE.exec(code) ?? [];
    if (joined.startsWith('\t')) {
      recipe?.push(joined.trim());
    } else if (name !== undefined) {
      const old = variables.get(name);
      if (old === undefined || operator !== '?')
        variables.set(name, operator === '+' ? `${old ?? ''} ${value}` : value);
      recipe = undefined;
    } else if (targets !== undefined) {
      recipe = command === undefined ? [] : [command.trim()];
      rules.push({ targets, needs, recipe, line });
    }
    line += whole.split('\n').length;
  }

  // The limits stop a variable that refers to itself.
  function expanded(start: string): string {
    let result = start;
    for (let pass = 0; pass < 8 && result.length < MAX_EXPANSION; pass++) {
      result = result.replace(
        REFERENCE,
        (reference, name?: string) =>
          GIVEN.get(name ?? '') ?? variables.get(name ?? '') ?? reference,
      );
    }
    return result;
  }

  return rules.map((rule) => {
    const needs = wordsOf(expanded(rule.needs)).filter((word) => word !== '|');
    const automatic = new Map([
      ['$<', needs[0] ?? ''],
      ['$^', needs.join(' ')],
    ]);
    return {
      targets: wordsOf(expanded(rule.targets)),
      needs,
      recipe: rule.recipe
        .map((each) => expanded(each).replace(/\$./g, (name) => automatic.get(name) ?? name))
        .map((each) => each.replace(/^[@\s]+/, ''))
        .filter((each) => each !== '' && !each.startsWith('#')),
      line: rule.line,
    };
  });
}
