#!/usr/bin/env node
import { basename } from 'node:path';
import { Option } from 'commander';
import { adopt } from '../adopt/adopt.js';
import { AUTOCONF_FILES } from '../adopt/autotools/autotools.js';
import { exists, type Change } from '../mkify/changes.js';
import { checkVendored } from '../mkify/check.js';
import { availableFallbacks } from '../mkify/compat.js';
import { mkify, requestOf } from '../mkify/mkify.js';
import { availableModules } from '../mkify/modules.js';
import { reportOf } from '../mkify/report.js';
import { InputError } from '../text/errors.js';
import { ownVersion } from '../version.js';
import { verify } from '../verify/verify.js';
import { newCommand, print, run } from './command.js';

interface Options {
  readonly dryRun?: boolean;
  readonly check?: boolean;
  readonly scan?: boolean;
  readonly import?: string;
  readonly verify?: boolean;
  readonly withTests?: boolean;
  readonly force?: boolean;
  readonly name?: string;
  readonly std?: string[];
  readonly lib?: string[];
  readonly pkg?: string[];
}

function printChanges(changes: readonly Change[], { dryRun }: Options): void {
  for (const line of reportOf(changes)) print(`${dryRun ? 'would ' : ''}${line}\n`);
}

function vendor(words: readonly string[], options: Options): void {
  const changes = mkify(words, options);
  printChanges(changes, options);
  const { modules, fallbacks } = requestOf(words);
  const isCompat = modules.length === 0 && (fallbacks !== undefined || !exists('mk'));
  if (changes.length === 0) print(`${isCompat ? 'compat' : 'mk'}/ is up to date\n`);
  else if (fallbacks?.length && !options.dryRun)
    print(
      `Now add REPLACE_FUNC(${fallbacks.join(', ')}, dir=compat) to configure.in and ` +
        '${COMPAT_SRCS} to SRCS, and include compat/compat.h\n',
    );
}

function check(words: readonly string[]): void {
  const { count, faults, others } = checkVendored('.', words);
  const self = `mkify ${ownVersion()}`;
  for (const fault of faults) console.error(`mkify: ${fault}`);
  if (faults.length > 0)
    throw new InputError(`the vendored files are not what ${self} writes; run mkify`);
  print(`the ${count} vendored files are what ${self} writes\n`);
  for (const path of others) print(`${path} is the project's own, and is not checked\n`);
}

function verifyHere(words: readonly string[], { withTests = false }: Options): void {
  const report = (line: string): void => {
    print(`${line}\n`);
  };
  if (!verify({ folder: '.', arguments: words, withTests, report })) process.exitCode = 1;
}

function main(modules: string[], options: Options): void {
  const stray = (['name', 'std', 'lib', 'pkg'] as const).find((key) => options[key] !== undefined);
  if (stray && !options.scan) throw new InputError(`--${stray} goes with --scan`);
  if (options.withTests && !options.verify) throw new InputError('--with-tests goes with --verify');
  if (options.verify) {
    verifyHere(modules, options);
    return;
  }
  if (!options.scan && options.import === undefined) {
    if (options.check) check(modules);
    else vendor(modules, options);
    return;
  }
  if (modules.length > 0) throw new InputError('--scan and --import choose the modules themselves');
  const { changes, notes } = adopt({ ...options, from: options.import });
  for (const { where, text, changesBuild } of notes)
    console.error(`${where}: ${changesBuild ? 'error' : 'warning'}: ${text}`);
  printChanges(changes, options);
  const open = notes.filter(({ changesBuild }) => changesBuild).length;
  if (open > 0) {
    console.error(
      `mkify: the build may differ until ${open === 1 ? 'one of these is' : `${open} of these are`} mended`,
    );
    process.exitCode = 2;
  } else if (!options.dryRun) print('Now type: mkconfigure && ./configure && make\n');
  if (!options.dryRun && AUTOCONF_FILES.includes(basename(options.import ?? '')))
    print("To prove that it builds what the project's own Autotools do: mkify --verify\n");
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

void run(
  newCommand('mkify')
    .description(
      'Copy makefile modules into mk/, or fallback functions into compat/. With no names, upgrade those that are there.',
    )
    .argument(
      '[modules...]',
      `${availableModules().join(', ')}; or compat, and then any of ${availableFallbacks().join(', ')}`,
    )
    .option('-n, --dry-run', 'show what would be done')
    .addOption(
      new Option(
        '--check',
        'write nothing; fail if a vendored file is not what this version writes',
      ).conflicts(['scan', 'import']),
    )
    .option('--scan', 'write configure.in and a Makefile for the sources that are here')
    .addOption(
      new Option(
        '--import <file>',
        'write them from a configure.ac, project.conf, pmkfile, Tecmake config.mak or vfnmake.conf',
      ).conflicts('scan'),
    )
    .addOption(
      new Option(
        '--verify',
        'after an import: build with the Autotools and with ours, and compare. The words after -- go to configure',
      ).conflicts(['scan', 'import', 'check', 'dryRun']),
    )
    .option('--with-tests', 'with --verify: also compare the results of make check')
    .option('--force', 'with those: replace what is in the way, and keep it as .orig')
    .option('--name <name>', "with --scan: the project's name, if not the folder's")
    .option('--std <standard>', 'with --scan: a language standard, such as c11 or c++20', collect)
    .option('--lib <name>', 'with --scan: also link with -lNAME', collect)
    .option('--pkg <module>', 'with --scan: also use this pkg-config module', collect)
    .action(main),
);
