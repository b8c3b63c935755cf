import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exec, projectWith } from '../helpers.js';

test('the procedural API runs the default commander on the process', async () => {
  const folder = projectWith({
    'old.js': `#!/usr/bin/env node
      import { flag } from 'subcommands';
      import * as go from 'subcommands/go';
      go.defaultCommander.addFlags({ v: flag.boolean({ description: 'say more' }) });
      go.importantFlag('v');
      for (const command of [go.helpCommand(), go.flagsCommand(), go.commandsCommand()]) go.register(command, 'meta');
      go.register({ name: 'fail', synopsis: 'fail', run: () => 3 });
      await go.execute();`,
  });
  const old = (...argv) => exec(join(folder, 'old.js'), argv);
  expect((await old('help')).stdout).toMatch(/^Usage: old\.js <flags>.*-v=false: say more\n$/s);
  expect((await old('commands')).stdout).toBe('help\nflags\ncommands\nfail\n');
  expect((await old('fail')).status).toBe(3);
});
