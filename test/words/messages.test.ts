import { UsageError, flag, lazy } from 'subcommands';
import { configFile } from 'subcommands/config';
import { describe, toMarkdown } from 'subcommands/docs';
import { chinese, japanese } from 'subcommands/messages';
import { check, run } from 'subcommands/subcommandstest';
import stringWidth from 'string-width';
import { expect, test, vi } from 'vitest';
import { echo, folderWith, refusal, toolOf } from '../helpers.js';

const go = echo('go', { flags: { n: flag.int({ min: 1 }), key: flag.string({ secret: true }) } });
const speaking = (messages, options?) => toolOf(go, { messages, ...options }).registerBuiltins();

test('a few entries replace their sentences, and the rest stay English', async () => {
  const messages = { belowMin: ({ min }) => `under ${min}`, runForUsage: 'Ask us.' };
  expect(await refusal(speaking(messages), 'go -n 0')).toBe(
    'tool go: invalid value "0" for -n: under 1\nAsk us.\n',
  );
});

test('an entry gets values that are masked, short, on one line and unquoted', async () => {
  const unknownCommand = vi.fn(() => 'a\x1b[2Jb');
  const invalidSecret = vi.fn(() => '');
  expect(
    await refusal(toolOf([], { messages: { unknownCommand } }), [`a\n${'b'.repeat(500)}`]),
  ).toMatch(/^tool: a\\x1b\[2Jb\n/);
  expect(unknownCommand).toHaveBeenCalledWith({
    word: expect.stringMatching(/^a\\nb{98}…b{100}$/),
  });
  const flags = { pin: flag.int({ secret: true }) };
  await refusal(toolOf(go, { flags, messages: { invalidSecret } }), 'go --pin hunter2');
  expect(invalidSecret).toHaveBeenCalledWith({ parameter: '--pin', reason: 'expected an integer' });
});

test('help escapes what an entry gives', async () => {
  const messages = {
    usageTitle: 'a\x07',
    heading: ({ title }) => `${title}\x07`,
    helpFlag: 'c\x07',
  };
  const { stdout } = await run(speaking(messages), '--help');
  expect([stdout.includes('\x07'), stdout.includes('a\\x07\\x07 tool')]).toEqual([false, true]);
});

const fail = () => {
  throw new Error('no');
};
test.each([
  ['a function that throws', fail],
  ['one that rejects', async () => fail()],
  ['an entry that throws', { unknownCommand: fail }],
  ['one that gives no text', { unknownCommand: () => {} }],
])('%s gives English', async (_what, messages) => {
  expect(await refusal(speaking(messages), 'zzz')).toBe(await refusal(speaking(), 'zzz'));
});

test.each([
  ['go', 0],
  ['--version', 0],
  ['commands', 0],
  ['fails', 0],
  ['--help', 1],
  ['help go', 1],
  ['hlep zzz', 1],
  ['go -n 0', 1],
])('for "%s" a function is called %i times', async (line, count) => {
  const messages = vi.fn(async () => japanese);
  const tool = speaking(messages, { version: '1' }).register({ name: 'fails', run: fail });
  await run(tool, line, { env: { LANG: 'ja' } });
  expect(messages.mock.calls).toEqual(Array(count).fill([{ env: { LANG: 'ja' } }]));
});

test('runs at once may differ in language, also in a lazy nested commander', async () => {
  const messages = async ({ env }) => ({ japanese, chinese })[env.LANG];
  const tool = toolOf(lazy({ name: 'in', load: () => toolOf(go, { name: 'in' }) }), { messages });
  const reports = ['japanese', 'chinese', 'C'].map((LANG) =>
    refusal(tool, 'in go -n x', { env: { LANG } }),
  );
  expect(await Promise.all(reports)).toEqual(
    [japanese.notInteger, chinese.notInteger, 'expected an integer'].map((each) =>
      expect.stringContaining(each),
    ),
  );
});

test("a nested commander's own catalogue serves its help, however that is asked for", async () => {
  const tool = speaking(chinese).register(toolOf(go, { name: 'in', messages: japanese }));
  for (const line of ['in --help', 'help in'])
    expect((await run(tool, line)).stdout).toContain(japanese.usageTitle);
});

test("an error's own message stays English, and a handler's change to it is kept", async () => {
  const onError = (error, { stdout }, { message }) => {
    stdout.write(`${error.message}\n${message}\n`);
    throw Object.assign(error, { message: 'changed' });
  };
  const { stdout, stderr } = await run(speaking(japanese, { onError }), 'zzz');
  expect(stdout).toBe(`unknown command "zzz"\n${japanese.unknownCommand({ word: 'zzz' })}\n`);
  expect(stderr).toMatch(/^tool: changed\n/);
  await expect(speaking(japanese).parse(['zzz'])).rejects.toThrow(UsageError);
});

test("a builtin's text that the author replaced stays the author's", async () => {
  const tool = toolOf([], { messages: japanese });
  tool.register({ ...tool.helpCommand(), synopsis: 'mine' });
  expect((await run(tool, 'help')).stdout).toMatch(/help +mine/);
});

test("a source's own `warn` gets English, and nothing more", async () => {
  const warn = vi.fn(async () => {});
  const source = configFile({ paths: [`${folderWith({ rc: '{ "z": 1 }' })}/rc`] });
  await run(speaking(japanese, { sources: [(request) => source({ ...request, warn })] }), 'go');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^unknown key "z"/), expect.anything()]]);
});

test('describe, its documents and check stay English', async () => {
  const messages = vi.fn(() => japanese);
  await check(speaking(messages));
  expect(toMarkdown(await describe(speaking(messages)))).toBe(
    toMarkdown(await describe(speaking())),
  );
  expect(messages).not.toHaveBeenCalled();
});

test.each(Object.entries({ chinese, japanese }))(
  'help in %s fits its width',
  async (_name, messages) => {
    for (const width of [80, 40]) {
      for (const line of ['help', 'help help', 'help go']) {
        const { stdout } = await run(speaking(messages), line, { width });
        expect(stdout.split('\n').filter((each) => stringWidth(each) > width)).toEqual([]);
      }
    }
  },
);
