import { join } from 'node:path';
import { Command } from 'commander';
import { diskReader, fileError, PACKAGE_ROOT } from '../files.js';
import { InputError } from '../text/errors.js';

export function newCommand(name: string): Command {
  const { version } = JSON.parse(diskReader.read(join(PACKAGE_ROOT, 'package.json')) ?? '') as {
    version: string;
  };
  return new Command(name).version(version).showSuggestionAfterError();
}

/** Runs a command. The user's mistakes are reported without a stack trace. */
export async function run(command: Command): Promise<void> {
  const report = (error: InputError): void => {
    console.error(error.place ? error.message : `${command.name()}: error: ${error.message}`);
    process.exitCode = 1;
  };
  process.stdout.on('error', (error) => {
    report(fileError('write', 'standard output', error));
    process.exit();
  });
  try {
    await command.parseAsync();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report(error);
  }
}
