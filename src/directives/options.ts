// OPTION: an option with a default and checks.

import type { Place } from '../text/source.js';
import { derivedName, isIdentifier, variable } from '../text/value.js';
import { fail, type Call, type Directive } from './directive.js';
import type { MacroStep, Option } from './model.js';

const FLAG = /^--(enable|disable|with|without)-([\w.+-]+)(?:\[?=.*)?$/;
const MODULE = /^\s*([\w.+-]+)\s*(?:([<>!]=|[<=>])\s*([\w.+~-]+)\s*)?$/;

function optionOf(call: Call): Option {
  const [, verb = '', stem = ''] =
    FLAG.exec(call.text(0)) ??
    fail(call.arg(0), 'an option looks like --enable-name or --with-name');
  const flag = `--${verb.startsWith('with') ? 'with' : 'enable'}-${stem}`;
  const listed = (key: string): string[] => call.keyText(key)?.match(/\S+/g) ?? [];
  const complain = (key: string, cause: string): never => fail(call.key(key) ?? call.node, cause);

  const value = call.keyText('default') ?? (verb === 'disable' || verb === 'without' ? 'yes' : '');
  const isSwitch =
    flag.startsWith('--enable') && ['yes', 'no'].includes(value) && !call.key('choices');
  const type = call.keyText('type') ?? (isSwitch ? 'bool' : 'string');
  if (!['bool', 'int', 'string'].includes(type)) complain('type', 'type= is bool, int or string');
  const choices = type === 'bool' && !call.key('choices') ? ['yes', 'no'] : listed('choices');
  if (call.key('choices') && choices.length === 0) complain('choices', 'there are no choices');
  if (value !== '' && choices.length > 0 && !choices.includes(value)) {
    complain('default', `the default is none of the choices: ${choices.join(', ')}`);
  }
  if (type === 'int' && !/^(?:|0|-?[1-9]\d*)$/.test(value))
    complain('default', 'the default is no whole number');

  return {
    name: flag.slice(2).replace(/\W/g, '_'),
    flag,
    help: call.text(1),
    value,
    choices,
    isInteger: type === 'int',
    needs: listed('needs'),
    place: call.node.place,
  };
}

function helpOf({ help, value, choices, needs }: Option): string {
  const shown = choices.join() === 'yes,no' ? [] : choices;
  const needed = needs.map((name) => `--${name.replaceAll('_', '-')}`);
  const notes = [shown.join(', '), needed.length > 0 ? `needs ${needed.join(' and ')}` : ''].filter(
    Boolean,
  );
  return [help, notes.length > 0 && `(${notes.join('; ')})`, value && `[${value}]`]
    .filter(Boolean)
    .join(' ');
}

/** `check=zlib`, or with the oldest version that will do, `check="zlib 1.2"`. */
function checkSteps(call: Call, option: Option): MacroStep[] {
  const key = call.key('check');
  if (!key) return packageSteps(call, option);
  if (call.key('pkg')) fail(key, 'give check= or pkg=, not both');
  const [name, version = '0', extra] = call.keyText('check')?.match(/\S+/g) ?? [];
  if (name === undefined || extra !== undefined)
    fail(key, 'check= is a macro, and perhaps a version');
  return [{ ...macroStep(option, key.place, version), name }];
}

/** `pkg=libpng`, or `pkg="libpng >= 1.6"`: a macro of one line, with the option's name. */
function packageSteps(call: Call, option: Option): MacroStep[] {
  const key = call.key('pkg');
  if (!key) return [];
  const [, module = '', ...constraint] =
    MODULE.exec(call.keyText('pkg') ?? '') ??
    fail(key, 'pkg= is one pkg-config module, and perhaps a version, as in "libpng >= 1.6"');
  const stem = derivedName('', option.name.replace(/^[a-z]+_/, ''));
  if (!isIdentifier(stem)) fail(call.arg(0), `${stem}_LIBS is no name for a variable`);
  const wanted = [module, ...constraint].join(' ').trim();
  const text = `DESCRIBE("${wanted}")\nCHECK_LIBRARY(${stem}, main, pkg="${wanted}")\n`;
  const source = { path: key.place.source.path, text };
  return [{ ...macroStep(option, key.place, '0'), name: stem, source }];
}

function macroStep(option: Option, place: Place, version: string): Omit<MacroStep, 'name'> {
  const prefix = variable(option.name.replace(/^[a-z]+/, 'prefix'));
  return { type: 'macro', mode: 'check', place, args: [[version], prefix], option };
}

export const optionDirective: Directive = {
  name: 'OPTION',
  params: ['option', 'help'],
  keys: ['default', 'choices', 'type', 'needs', 'check', 'pkg'],
  literal: true,
  global: true,
  help: '`REGISTER` with a default and checks. See [options](options.md).',
  expand(call) {
    const option = optionOf(call);
    const isBare = !call.text(0).includes('=');
    const takes = option.isInteger
      ? '=N'
      : option.choices.some((word) => !/^(?:yes|no)$/.test(word))
        ? '=CHOICE'
        : '';
    call.settings.options.push(option);
    call.settings.help.push({
      type: 'option',
      name: call.text(0) + (isBare ? takes : ''),
      text: helpOf(option),
      declares: option.name,
    });
    return checkSteps(call, option);
  },
};
