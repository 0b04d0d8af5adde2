#!/usr/bin/env node
import { fchmodSync, fstatSync } from 'node:fs';
import { Option } from 'commander';
import { listMacros } from '../catalogue.js';
import { compile } from '../compile.js';
import { diskReader, fileError } from '../files.js';
import { decode, encode } from '../text/encoding.js';
import { InputError } from '../text/errors.js';
import { writeAtomically } from '../write.js';
import { newCommand, run } from './command.js';

interface Options {
  readonly output?: string;
  readonly check?: boolean;
  readonly list?: boolean;
  readonly outputCmake?: string | true;
  readonly outputLua?: string | true;
}

async function readStandardInput(): Promise<string> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  } catch (error) {
    throw fileError('read', 'standard input', error);
  }
  return decode(Buffer.concat(chunks));
}

function readInput(path: string): string {
  const text = diskReader.read(path);
  if (text === undefined) throw new InputError(`there is no ${path}`);
  return text;
}

/** `> configure` makes a file that cannot be run, which `./configure` needs. */
function writeStandardOutput(script: string): void {
  const file = fstatSync(1);
  if (file.isFile() && file.size === 0 && file.uid === process.getuid?.()) {
    fchmodSync(1, (file.mode & 0o777) | ((file.mode & 0o444) >> 2));
  }
  process.stdout.write(encode(script));
}

function printMacros(path: string): void {
  const macros = listMacros(diskReader.read(path) ?? '', { path });
  const width = Math.max(...macros.map(({ name }) => name.length));
  const lines = macros.map(({ name, description }) => `${name.padEnd(width)}  ${description}`);
  process.stdout.write(`${lines.join('\n')}\n`);
}

async function main(file: string | undefined, options: Options): Promise<void> {
  if (options.outputCmake ?? options.outputLua) {
    throw new InputError(`--output-${options.outputCmake ? 'cmake' : 'lua'} is not offered yet`);
  }
  if (options.list) {
    printMacros(file ?? 'configure.in');
    return;
  }
  // With nothing piped in, as on a terminal or in a CI job, the usual names apply.
  const isPiped = file === '-' || (file === undefined && !fstatSync(0).isCharacterDevice());
  const path = file === undefined || file === '-' ? 'configure.in' : file;
  let text = isPiped ? await readStandardInput() : readInput(path);
  if (text === '' && file === undefined && (options.check ?? options.output))
    text = readInput(path);
  const script = compile(text, { path, onWarning: console.error });

  const output =
    options.output ??
    (file === undefined && !isPiped && !fstatSync(1).isFile() ? 'configure' : undefined);
  if (options.check) {
    const target = output ?? 'configure';
    if (diskReader.read(target) !== script) {
      throw new InputError(`${target} is out of date; run mkconfigure ${path} -o ${target}`);
    }
  } else if (output === undefined) {
    writeStandardOutput(script);
  } else if (diskReader.read(output) === text && text !== '') {
    throw new InputError(`${output} is the input; it is not overwritten`);
  } else {
    writeAtomically(output, script, true);
  }
}

void run(
  newCommand('mkconfigure')
    .description('Compile configure.in into a portable configure script.')
    .argument('[file]', 'the input (default: standard input, or else configure.in)')
    .option('-o, --output <file>', 'write this file, atomically and with the run bit set')
    .option('--check', 'write nothing; fail if configure is out of date')
    .option('--list', "show the macros, the project's own among them")
    .option('--verbose', 'accepted for BSDBuild makefiles')
    .addOption(new Option('--output-cmake [file]').hideHelp())
    .addOption(new Option('--output-lua [file]').hideHelp())
    .action(main),
);
