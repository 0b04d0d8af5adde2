#!/usr/bin/env node
import { mkify } from '../mkify/mkify.js';
import { availableModules } from '../mkify/modules.js';
import { newCommand, run } from './command.js';

function main(modules: string[], { dryRun = false }: { dryRun?: boolean }): void {
  const changes = mkify(modules, { dryRun });
  for (const { action, path, savedAs } of changes) {
    const kept = savedAs === undefined ? '' : ` (yours is kept as ${savedAs})`;
    console.log(`${dryRun ? 'would ' : ''}${action} ${path}${kept}`);
  }
  if (changes.length === 0) console.log('mk/ is up to date');
}

void run(
  newCommand('mkify')
    .description('Copy makefile modules into mk/. With no names, upgrade those that are there.')
    .argument('[modules...]', availableModules().join(', '))
    .option('-n, --dry-run', 'show what would be done')
    .action(main),
);
