import { stripVTControlCharacters } from 'node:util';
import { arg, flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, toolOf } from '../helpers.js';

const ROLES = ['heading', 'command', 'flag', 'argument', 'note', 'error', 'warning'];
const go = echo('go', {
  flags: {
    lines: flag.int({ alias: 'n', default: 1, min: 1, description: 'how many' }),
    old: flag.boolean({ deprecated: true }),
  },
  args: { log: arg.choice(['web', 'db'], { optional: true }) },
});

/** What each style was given for a line, and the output. */
async function painted(line, options = { isTTY: true }, color = flag.boolean({ default: true })) {
  const given = {};
  const styles = Object.fromEntries(
    ROLES.map((role, at) => [
      role,
      (text) => ((given[role] ??= []).push(text), `\x1b[9${at}m${text}\x1b[39m`),
    ]),
  );
  const inner = toolOf(go, { name: 'in' });
  const tool = toolOf([go, inner], { styles, flags: { color } }).registerBuiltins();
  const { stdout, stderr } = await run(tool, line, options);
  return { given, output: stdout + stderr };
}

test('each style gets its texts, without padding', async () => {
  expect((await painted('in go --help')).given).toEqual({
    heading: ['Usage:', 'Arguments:', 'Flags:', 'Inherited flags:'],
    command: ['tool in go'],
    flag: ['-n, --lines', '--old', '--[no-]color'],
    argument: ['<log>', '<log>', '<int>'],
    note: ['(one of: web, db)', '(min: 1;', 'default: 1)', '(deprecated)', '(default: true)'],
  });
  expect((await painted('in --help')).given.command).toEqual(['tool in', 'go']);
  expect((await painted('go --old x')).given).toEqual({
    warning: ['tool go: warning: --old is deprecated'],
    error: ['tool go: invalid value "x" for <log>: expected one of web, db'],
  });
});

test.each([80, 40, 20])('at %i columns, only the colour codes are new', async (width) => {
  for (const line of ['help', 'help go', 'flags go', 'go --old x']) {
    const [styled, plain] = [
      await painted(line, { isTTY: true, width }),
      await painted(line, { width }),
    ];
    expect(stripVTControlCharacters(styled.output)).toBe(plain.output);
    expect([styled.output === plain.output, plain.given]).toEqual([false, {}]);
  }
});

const when = flag.choice(['auto', 'never'], { implicit: 'auto', negated: 'never' });
test.each([
  ['--no-color help', undefined, false],
  ['go --help --color=false', undefined, false],
  ['zzz --no-color', undefined, false],
  ['--no-color', when, false],
  ['go --color=never --old', when, false],
  ['--no-color --color help', when, true],
])('"%s" has colour: %3$s', async (line, color, hasColor) => {
  const { output } = await painted(line, { env: { FORCE_COLOR: '1' } }, color);
  expect([output.length > 0, output.includes('\x1b')]).toEqual([true, hasColor]);
});

test("a report's text has colour, and its message none", async () => {
  let report;
  const options = {
    styles: { error: (text) => `<${text}>` },
    onError: (_e, _ctx, given) => void (report = given),
  };
  await run(toolOf(go, options), 'zzz', { isTTY: true });
  expect(report).toMatchObject({
    message: 'unknown command "zzz"',
    text: expect.stringMatching(/^<tool: .*>\nRun/),
  });
});

test('a style that throws loses no word', async () => {
  const styles = { error: () => null.x };
  expect((await run(toolOf(go, { styles }), 'zzz', { isTTY: true })).stderr).toMatch(
    /^tool: unknown/,
  );
});
