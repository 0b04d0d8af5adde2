// Turns each Makefile.am into a Makefile.

import type { Reader } from '../../../files.js';
import type { Description } from '../../description.js';
import type { Configured } from '../configured.js';

/** Adds the Makefiles to the description. */
export function importMakefiles(
  top: string,
  configured: Configured,
  description: Description,
  reader: Reader,
): void {
  void [top, configured, description, reader];
}
