// Directives by which a script speaks to the builder.

import { callStep, type Directive } from './directive.js';

const message = (name: string, runtime: string, help: string): Directive => ({
  name: `MSG_${name}`,
  params: ['text?'],
  help,
  expand: (call) => [callStep([runtime, call.value(0)])],
});

export const messageDirectives: readonly Directive[] = [
  message('NOTICE', 'mc_notice', 'Print and log a line, unless the builder asked for quiet.'),
  message('WARN', 'mc_caution', 'Print and log a warning.'),
  {
    name: 'MSG_ERROR',
    params: ['text?'],
    keys: ['status'],
    help: 'Stop the script, with 1 or `status=`.',
    expand(call) {
      const status = call.key('status')?.value;
      return [callStep(['mc_die', call.value(0), ...(status ? ['', status] : [])])];
    },
  },
  message(
    'CHECKING',
    'mc_open_topic',
    'Say what the probes up to the next `MSG_RESULT` are for, in place of their own lines.',
  ),
  message('RESULT', 'mc_close_topic', 'Print "checking ..." with this answer.'),
];
