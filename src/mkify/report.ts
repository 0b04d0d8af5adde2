// What mkify says of its changes.

import type { Change } from './changes.js';

const ACTIONS = ['create', 'update', 'remove'] as const;

function lineFor({ action, path, savedAs }: Change): string {
  return `${action} ${path}${savedAs === undefined ? '' : ` (yours is kept as ${savedAs})`}`;
}

/** Such as "create 2 files, update 30 and remove 1 in mk/". */
function summaryOf(changes: readonly Change[]): string {
  const counts = ACTIONS.map(
    (action) => [action, changes.filter((change) => change.action === action).length] as const,
  );
  const parts = counts
    .filter(([, count]) => count > 0)
    .map(([action, count], index) => {
      const noun = count === 1 ? ' file' : ' files';
      return `${action} ${count}${index === 0 ? noun : ''}`;
    });
  return `${parts.join(', ').replace(/, (?!.*,)/, ' and ')} in mk/`;
}

/** A line for each change; but one for all those in mk/ that touch nothing of the author's. */
export function reportOf(changes: readonly Change[]): string[] {
  const routine = changes.filter(
    ({ path, savedAs }) => path.startsWith('mk/') && savedAs === undefined,
  );
  return changes.flatMap((change) => {
    if (routine.length < 2 || !routine.includes(change)) return lineFor(change);
    return change === routine[0] ? summaryOf(routine) : [];
  });
}
