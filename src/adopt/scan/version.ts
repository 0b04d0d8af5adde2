// A tree's version, from its last git tag.

import { gitOutput } from './tree.js';

/** As in v1.2, libxml2-2.9.1, 1.0-rc1, curl-8_5_0 and v3. */
const VERSIONS = [/\d+(?:\.\d+)+[\w.+-]*$/, /(?<![a-uw-z\d])\d+(?:_\d+)+$/i, /(?<=^v)\d+$/];
const TAGS = ['*[0-9][._][0-9]*', 'v[0-9]*'];

export function taggedVersion(top: string): string | undefined {
  // The tags of a repository around the tree are another project's.
  if (gitOutput(top, ['rev-parse', '--show-prefix'])?.trim() !== '') return undefined;
  const patterns = TAGS.map((pattern) => `--match=${pattern}`);
  const tag = gitOutput(top, ['describe', '--tags', '--abbrev=0', ...patterns])?.trim() ?? '';
  const [version] = VERSIONS.flatMap((pattern) => pattern.exec(tag)?.[0] ?? []);
  return version?.replaceAll('_', '.');
}
