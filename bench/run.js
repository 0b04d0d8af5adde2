// Runs the benchmarks named in the arguments, or all of them.

import process from 'node:process';

const ALL = ['configure', 'project', 'large', 'make', 'uses', 'compile'];
const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : ALL) await import(`./${name}.js`);
