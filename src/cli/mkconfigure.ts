#!/usr/bin/env node
import { resolve } from 'node:path';
import { Option } from 'commander';
import { listMacros } from '../catalogue.js';
import { compile, compileCmake } from '../compile.js';
import { diskReader } from '../files.js';
import { lint } from '../lint/lint.js';
import { keepIfHandwritten } from '../mkify/handwritten.js';
import { InputError } from '../text/errors.js';
import { ownVersion, writerOf } from '../version.js';
import { writeAtomically } from '../write.js';
import { newCommand, print, run } from './command.js';
import {
  holds,
  isSameFile,
  readCheckedInput,
  readInput,
  writeStandardOutput,
  type Input,
} from './input.js';

interface Options {
  readonly output?: string;
  readonly check?: boolean;
  readonly list?: boolean;
  readonly lint?: boolean;
  readonly security?: boolean;
  readonly outputCmake?: string;
  readonly outputLua?: string | true;
}

function printMacros(path: string): void {
  const macros = listMacros(diskReader.read(path) ?? '', { path });
  const width = Math.max(...macros.map(({ name }) => name.length));
  const lines = macros.map(({ name, description }) => `${name.padEnd(width)}  ${description}`);
  print(`${lines.join('\n')}\n`);
}

function printFindings({ path, text }: Input, security?: boolean): void {
  const { findings, usedShellCheck } = lint(text, { path, security });
  if (!usedShellCheck)
    console.error('mkconfigure: ShellCheck is not installed, so the shell itself is not checked');
  for (const finding of findings) console.error(finding);
  if (findings.length > 0) process.exitCode = 1;
}

function protectInput(output: string, { path, text }: Input): void {
  if (isSameFile(output, path) || holds(output, text)) {
    throw new InputError(`${output} is the input; it is not overwritten`);
  }
}

function originOf(found: string | undefined, self: string): string {
  if (found === undefined) return 'there is no such file';
  const writer = writerOf(found);
  if (writer === undefined) return `mkconfigure did not write it, and this is ${self}`;
  return writer === self
    ? `it or its input has changed since ${self} wrote it`
    : `it was written by ${writer}, and this is ${self}`;
}

function expectCurrent(target: string, text: string, input: string, command: string): void {
  const found = diskReader.read(target);
  const self = `mkconfigure ${ownVersion()}`;
  if (found !== text) {
    throw new InputError(
      `${target} is out of date: ${originOf(found, self)}; run mkconfigure ${command}`,
    );
  }
  print(`${target} is what ${self} writes from ${input}\n`);
}

function replace(target: string, text: string, executable = false): void {
  // /dev/stdout may lead to a log that is being added to.
  const copy = isSameFile(target, 1) ? undefined : keepIfHandwritten(target);
  if (copy !== undefined)
    console.error(`mkconfigure: no generator wrote ${target}, so it is kept as ${copy}`);
  writeAtomically(target, text, executable);
}

/** `script` is where configure goes: a path, or else standard output. */
function writeCmake(target: string, input: Input, script: string | undefined): void {
  protectInput(target, input);
  if (isSameFile(target, script ?? 1) || (script && resolve(script) === resolve(target))) {
    throw new InputError(`${target} cannot hold both the script and the CMake module`);
  }
  replace(target, compileCmake(input.text, { path: input.path, onWarning: console.error }));
}

async function main(file: string | undefined, options: Options): Promise<void> {
  const { outputCmake } = options;
  if (options.outputLua)
    throw new InputError('--output-lua is not offered; --output-cmake serves IDEs');
  if (outputCmake === '') throw new InputError('--output-cmake needs a file');
  if (options.list) {
    printMacros(file ?? 'configure.in');
    return;
  }
  const input = await (options.check
    ? readCheckedInput(file, options.output ?? 'configure')
    : readInput(file));
  const { path, text } = input;
  const lints = options.lint ?? options.security;
  if (lints) printFindings(input, options.security);
  if (lints && !options.check) return;

  const script = compile(text, { path, onWarning: lints ? undefined : console.error });
  const output =
    options.output ?? (input.isUsual && !isSameFile('configure', 1) ? 'configure' : undefined);
  if (options.check) {
    const target = output ?? 'configure';
    const command = `${path} -o ${target}${outputCmake ? ` --output-cmake=${outputCmake}` : ''}`;
    expectCurrent(target, script, path, command);
    if (outputCmake) expectCurrent(outputCmake, compileCmake(text, { path }), path, command);
    return;
  }
  if (output !== undefined) protectInput(output, input);
  if (outputCmake) writeCmake(outputCmake, input, output);
  if (output === undefined) writeStandardOutput(script);
  else replace(output, script, true);
}

void run(
  newCommand('mkconfigure')
    .description('Compile configure.in into a portable configure script.')
    .argument('[file]', 'the input (default: standard input, or else configure.in)')
    .option('-o, --output <file>', 'write this file, atomically and with the run bit set')
    .option('--output-cmake <file>', 'also write the macros in use as a CMake module')
    .option('--check', 'write nothing; fail if configure is out of date')
    .option('--lint', 'write nothing; report likely mistakes, and fail if there are any')
    .option('--security', 'the same, and report risky compiler and linker flags')
    .option('--list', "show the macros, the project's own among them")
    .option('--verbose', 'accepted for BSDBuild makefiles')
    .addOption(new Option('--output-lua [file]').hideHelp())
    .action(main),
);
