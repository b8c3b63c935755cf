import { flag } from 'subcommands';
import { path } from 'subcommands/values';

export const root = flag.custom(path({ kind: 'directory', mustExist: true }), {
  default: '.',
  description: 'the folder that holds the projects',
});

export const noInput = flag.boolean({ description: 'ask nothing' });

/** It becomes a folder's name, so it must not lead out of the root. */
export const projectName = {
  name: 'name',
  parse(text: string): string {
    if (/^\w[\w.-]*$/.test(text)) return text;
    throw new Error('expected letters, digits, dots and hyphens');
  },
};
