import { Command } from 'commander';
import { fileError } from '../files.js';
import { InputError } from '../text/errors.js';
import { ownVersion } from '../version.js';

let commandName = '';

function report(error: InputError): void {
  console.error(error.place ? error.message : `${commandName}: error: ${error.message}`);
  process.exitCode = 1;
}

function stopWriting(error: Error): never {
  report(fileError('write', 'standard output', error));
  process.exit();
}

/** Writes to standard output. Its stream is slow to load, so it is not touched before. */
export function print(text: string | Buffer): void {
  if (!process.stdout.listeners('error').includes(stopWriting))
    process.stdout.on('error', stopWriting);
  process.stdout.write(text);
}

export function newCommand(name: string): Command {
  commandName = name;
  return new Command(name)
    .version(ownVersion())
    .showSuggestionAfterError()
    .configureOutput({ writeOut: print });
}

/** Runs a command. The user's mistakes are reported without a stack trace. */
export async function run(command: Command): Promise<void> {
  try {
    await command.parseAsync();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report(error);
  }
}
