import { arg, flag, lazy } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, toolOf } from '../helpers.js';

const help = async (tool, line) => (await run(tool, line)).stdout;
const runner = echo('run', {
  description: 'Runs the tests.',
  examples: 'tool a.js',
  args: { spec: arg.string({ multiple: true, optional: true, description: 'the files' }) },
  flags: {
    bail: flag.boolean({ alias: 'b', description: 'stop at the first failure' }),
    color: flag.boolean({ default: true, description: 'use colours' }),
    noCache: flag.boolean({ optional: true, description: 'start afresh' }),
    api: flag.string({ implicit: 'true', greedy: true, description: 'serve the API' }),
    dangerouslyIgnoreUnhandled: flag.boolean({ description: 'go on' }),
    pool: flag.string({
      default: 'forks',
      description:
        'where the tests run, which decides how well they are kept apart:\n- forks, which is slow to start, but suits every native module that there is\n- threads',
    }),
    trace: flag.boolean({ advanced: true }),
  },
});
const tool = toolOf(
  [lazy({ name: 'run', synopsis: 'run tests', load: () => runner }), echo('init')],
  {
    defaultCommand: 'run',
    flags: { root: flag.string({ description: 'the folder' }) },
  },
);

test("an overview holds its default command's page", async () => {
  expect(await help(tool, '--help')).toMatchInlineSnapshot(`
    "Usage: tool [<spec>...] [flags]
           tool [flags] <subcommand> [<args>]

    Runs the tests.

    Arguments:
      [<spec>...]  the files

    Subcommands:
      init  about init
      run   run tests (default)

    Flags of run:
          --api [<string>]  serve the API
      -b, --bail            stop at the first failure
          --[no-]color      use colours (default: true)
          --dangerously-ignore-unhandled
                            go on
          --no-cache        start afresh
          --pool <string>   where the tests run, which decides how well they are
                            kept apart:
                            - forks, which is slow to start, but suits every native
                              module that there is
                            - threads
                            (default: forks)

    Flags:
          --root <string>  the folder
      -h, --help           show help

    Examples:
      tool a.js

    Run "tool <subcommand> --help" for details.
    Run "tool --help --advanced" for the advanced items too.
    "
  `);
});

test('an error does not name the default command', async () => {
  expect(await refusal(tool, '--nope')).toBe(
    'tool: unknown flag "--nope"\nRun "tool --help" for usage.\n',
  );
  expect(await refusal(tool, 'run --nope')).toMatch(/^tool run: /);
});

test.each([
  ['by a flag', tool, '--help'],
  ["on a command's page", tool, 'run --help'],
  [
    'where --advanced is taken',
    toolOf({ ...runner, flags: { ...runner.flags, advanced: flag.int() } }).registerBuiltins(),
    'run --help',
  ],
])('the line that lists advanced items does so %s', async (_name, tool, line) => {
  const brief = await help(tool, line);
  const [, offered] = /Run "tool (.*)" for the advanced items too/.exec(brief);
  const full = await help(tool, offered);
  expect([brief.includes('--trace'), full.includes('--trace')]).toEqual([false, true]);
  expect(full).not.toContain('advanced items too');
});

test.each([
  ['--no-api', '--api has no --no- form.'],
  ['--no-colr', 'Did you mean "--no-color"'],
  ['--noColor', 'Did you mean "--no-color"?'],
  ['--nobail', 'Did you mean "--no-bail"?'],
  ['--cache', 'Run "tool --help"'],
])('no opposite is suggested for %s', async (word, hint) => {
  expect((await refusal(tool, word)).split('\n')[1]).toContain(hint);
});

test("with the builtins, the overview still has the commander's flags, and they require none", async () => {
  const flags = { token: flag.string({ required: true }), cwd: flag.string() };
  const full = toolOf(runner, { defaultCommand: 'run', flags }).registerBuiltins();
  expect(await help(full, '--help')).toContain('--cwd');
  expect(await help(full, 'help help')).toMatch(/^(?!.*required).*--token/s);
});

test("a command's own --advanced does not list the advanced items", async () => {
  const own = toolOf({ ...runner, flags: { ...runner.flags, advanced: flag.boolean() } });
  expect(await help(own, 'run --nope --advanced --help')).not.toContain('--trace');
});
