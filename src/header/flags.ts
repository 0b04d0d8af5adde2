// CONFIG_DEFS: a template's answers as compiler flags, for sources that include no such header.

import { placeName, type Answers } from './answers.js';
import type { Mention } from './template.js';

/** Lines that follow the probes. A name that nothing sets can come only from an argument. */
export function flagsFor(
  mentions: readonly Mention[],
  isSet: (name: string) => boolean,
): Omit<Answers, 'answered'> {
  const unique = [...new Map(mentions.map((mention) => [mention.name, mention])).values()];
  const lines = unique.map(({ name }, index) => {
    const start = index === 0 && !isSet('DEFS') ? 'MDEFINE(DEFS, ""); ' : '';
    const absent = name.startsWith('HAVE_DECL_') ? ` *) MAPPEND(DEFS, "-D${name}=0") ;;` : '';
    const answer = isSet(name) ? name : `mc_arg_${name}`;
    return `${start}case $${answer} in yes | 1) MAPPEND(DEFS, -D${name}) ;;${absent} esac\n`;
  });
  return { text: lines.join(''), places: unique.map(placeName) };
}
