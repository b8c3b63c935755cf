import type { Commander } from '../commander.js';
import { PROGRESS } from '../define/load.js';
import { printable, quote } from '../text.js';
import { descendantsOf } from './tree.js';

/** Why the process is ending although its run is not over. */
export function stallText(root: Commander): string {
  const stuck = descendantsOf(root).find(
    ({ entry }) => entry[PROGRESS]?.loading && !entry[PROGRESS].loaded,
  );
  const lines = stuck
    ? [
        `the command ${quote(stuck.path.join(' '))} never finished loading`,
        'Its module probably imports the file that awaits main(), so that each waits for the other.',
        'Move what they share, such as a flag, to a module of its own.',
      ]
    : [
        'the run never finished: it waits for something that can no longer happen',
        'A prompt does that when its input is closed.',
      ];
  return printable(`${root.name}: ${lines.join('\n')}\n`);
}
