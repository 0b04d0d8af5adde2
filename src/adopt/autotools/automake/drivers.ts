// Stand-ins for the test drivers that Automake adds to a checkout.

import { dirname, join, normalize, relative } from 'node:path';
import { diskReader, readPackageFile } from '../../../files.js';
import type { Input } from './input.js';
import type { Project } from './project.js';
import { isComputed, pathOf } from './words.js';

const DRIVER = /(?:^|\/)(?:test-driver|tap-driver\.sh)$/;
/** In a script, the path follows a variable or dots that lead to the top. */
const DRIVER_IN_SCRIPT = /\/((?:\w[\w.-]*\/)*(?:test-driver|tap-driver\.sh))(?![\w.-])/g;

/** By path: those that a LOG_DRIVER names, or that a script which it names does. */
export function missingDrivers(project: Project, input: Input): Map<string, string> {
  const named = [...input.assignments.keys()]
    .filter((name) => name.endsWith('LOG_DRIVER'))
    .flatMap((name) => input.wordsIn(name))
    .map((word) => pathOf(input.folder, word))
    .filter((path) => !isComputed(path) && /\w$/.test(path));
  const called = named
    .filter(
      (path) => project.hasFile(path) && project.reader.list(join(project.top, path)).length === 0,
    )
    .map((path) => project.reader.read(join(project.top, path)) ?? '')
    .flatMap((script) =>
      [...script.matchAll(DRIVER_IN_SCRIPT)].map(([, path = '']) => normalize(path)),
    );
  const template = readPackageFile(diskReader, 'templates/mk/stand-in-driver.sh');
  return new Map(
    [...named, ...called]
      .filter((path) => DRIVER.test(path) && !path.startsWith('..') && !project.hasFile(path))
      .map((path) => [path, template.replace('@TOP@', relative(dirname(path), '.') || '.')]),
  );
}
