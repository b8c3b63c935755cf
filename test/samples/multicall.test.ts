import { check, run } from 'subcommands/subcommandstest';
import { test } from 'vitest';
import { program } from '../../samples/multicall/program.js';

test.concurrent('hello', async ({ expect }) => {
  expect((await run(program, '--shout', { startedAs: 'hello' })).stdout).toBe('HELLO WORLD\n');
});

test.concurrent('reverse', async ({ expect }) => {
  expect((await run(program, 'reverse a b', { console: 'capture' })).stdout).toBe('b a\n');
});

test.concurrent('is well defined', ({ expect }) => expect(check(program)).resolves.toBeUndefined());
