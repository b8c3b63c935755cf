import { defineCommand } from 'subcommands';
import { describe } from 'subcommands/docs';

export default defineCommand({
  name: 'describe',
  synopsis: 'print all commands and flags as JSON',
  // It is about the program itself, so it needs no token and no sound settings.
  builtin: true,
  run: async ({ root, stdout }) =>
    stdout.write(`${JSON.stringify(await describe(root), null, 2)}\n`),
});
