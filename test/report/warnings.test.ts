import { flag, key } from 'subcommands';
import { configFrom, settingsCommand } from 'subcommands/config';
import { japanese } from 'subcommands/messages';
import { run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { toolOf } from '../helpers.js';

const json = flag.boolean({ env: 'JSON' });
const deploy = {
  name: 'deploy',
  formerly: 'ship',
  flags: {
    old: flag.boolean({ deprecated: true }),
    size: flag.int({ formerly: 'big' }),
    zone: flag.string(),
    who: flag.string({ prompt: 'Who?' }),
  },
  run() {},
};
const again = { name: 'again', run: (ctx) => ctx.root.execute(['ship'], { parent: ctx }) };
const program = (options?, config = {}) =>
  toolOf([deploy, again, settingsCommand()], {
    strict: true,
    flags: { json, zone: flag.string(), token: flag.string({ secret: true }) },
    sources: [configFrom(() => ({ config, filepath: '/hunter2/rc' }))],
    ...options,
  });
const say = ({ code }, { get, stderr }) => stderr.write(`${code}:${get(json)} `);
const handled = { onWarning: say, onError: (_error, ctx, report) => say(report, ctx) };

test.each([
  ['deploy', {}, ''],
  ['depoly --json', {}, 'guessedCommand:true '],
  ['ship', {}, 'deprecated:false '],
  ['deploy --big 1', {}, 'deprecated:false '],
  ['deploy --old --size x --json', {}, 'deprecated:true invalidValue:true '],
  ['--zone eu deploy', {}, 'doubtfulLine:false '],
  ['--json nonsense --help', {}, 'doubtfulLine:true '],
  ['deploy', { nope: 1, json: true }, 'doubtfulSource:true '],
  ['settings deploy', { nope: 1, json: true }, 'doubtfulSource:true '],
])('"%s" with the config %j warns %j', async (line, config, stderr) => {
  expect((await run(program(handled, config), line)).stderr).toBe(stderr);
});

test('a warning has the text that would be printed, masked and translated', async () => {
  const [line, config, warnings] = ['depoly --old --token hunter2', { jsno: 1 }, []];
  const onWarning = (warning) => warnings.push(warning);
  await run(program({ onWarning, messages: japanese }, config), line);
  const { stderr } = await run(program({ messages: japanese }, config), line);
  expect(warnings.map(({ text }) => text).join('')).toBe(stderr);
  expect(warnings.map(({ code }) => code)).toEqual([
    'doubtfulSource',
    'guessedCommand',
    'deprecated',
  ]);
  expect(warnings[0].message).toMatch(/^[^:]*\/\*{3}\/rc.*\n.*「json」/);
});

test('warnings come before a question, a hook and the command', async () => {
  const events = [];
  const note = (name) => async () => void events.push(await name);
  const tool = program({ onWarning: note('warning'), ask: note('ask'), before: note('before') });
  await run(tool, 'ship', { isTTY: true });
  expect(events).toEqual(['warning', 'ask', 'before']);
});

test.each(['ship', 'ship --size x'])('what a handler throws at "%s" is the error', async (line) => {
  const create = vi.fn();
  const onWarning = (_warning, { get }) => get(key('client', { create }));
  expect(await run(program({ onWarning }), line)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/onWarning cannot create it/),
  });
  expect(create).not.toHaveBeenCalled();
});

test("a run's handlers win, also in settings and parse, and no inner run gets them", async () => {
  const codes = [];
  const onWarning = ({ code }) => codes.push(code);
  const own = { onWarning, onError: (_error, _ctx, report) => void onWarning(report) };
  expect(await run(program(handled), 'ship --size x', own)).toMatchObject({
    status: 2,
    stderr: '',
  });
  expect((await run(program(handled, { nope: 1 }), 'settings', own)).stderr).toBe('');
  await program(handled, { nope: 1 }).parse(['deploy'], { env: {}, ...own });
  expect((await run(program(handled), 'again', own)).stderr).toBe('deprecated:false ');
  expect(codes).toEqual(['deprecated', 'invalidValue', 'doubtfulSource', 'doubtfulSource']);
});
