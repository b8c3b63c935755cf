import { check, run } from 'subcommands/subcommandstest';
import { test } from 'vitest';
import { program } from '../../samples/simple/program.js';

test.concurrent('greets', async ({ expect }) => {
  expect(await run(program, 'greet you --times 2')).toEqual({
    status: 0,
    stdout: 'hello you\nhello you\n',
    stderr: '',
  });
});

test.concurrent('is well defined', ({ expect }) => expect(check(program)).resolves.toBeUndefined());
