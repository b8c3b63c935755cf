import { join } from 'node:path';
import { alias, flag, lazy } from 'subcommands';
import { configFile } from 'subcommands/config';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test, vi } from 'vitest';
import { echo, folderWith, seen, toolOf } from '../helpers.js';

const sourcesOf = (settings) => [
  configFile({ paths: [join(folderWith({ rc: JSON.stringify(settings) }), 'rc')] }),
];

describe('a flag with a dot in its name', () => {
  const flags = { 'db.host': flag.string(), 'db.pool.max-size': flag.int(), db: flag.string() };
  const toolWith = (go) => toolOf(echo('go', { flags }), { sources: sourcesOf({ go }) });

  test.each([
    [{ db: { host: 'h', pool: { maxSize: 2 } } }, { 'db.host': 'h', 'db.pool.max-size': 2 }],
    [{ 'db.pool': { 'max-size': 2 } }, { 'db.pool.max-size': 2 }],
    [{ 'db.host': 'full', db: { host: 'h' } }, { 'db.host': 'full' }],
    [{ db: 'plain' }, { db: 'plain' }],
  ])('is set by %j', async (settings, values) => {
    expect((await seen(toolWith(settings), 'go')).flags).toEqual(values);
  });

  test('is suggested for a misspelt key', async () => {
    expect((await run(toolWith({ db: { hots: 'h' } }), 'go')).stderr).toMatch(
      /unknown key "go.db.hots" in .*\nDid you mean "db.host"/,
    );
  });

  test('shares an object with a command, which keeps its own keys', async () => {
    const [host, port] = [flag.string(), flag.int()];
    const db = echo('db', {
      flags: { port: flag.int() },
      run: ({ get, flags, stdout }) =>
        stdout.write(JSON.stringify([get(host), get(port), flags.port])),
    });
    const tool = toolOf(db, {
      flags: { 'db.host': host, 'db.port': port },
      sources: sourcesOf({ db: { host: 'h', port: 1 } }),
    });
    expect(await run(tool, 'db')).toEqual({ status: 0, stdout: '["h",null,1]', stderr: '' });
  });
});

describe('a key in the wrong section', () => {
  const load = vi.fn(() => echo('far', { flags: { distance: flag.int() } }));
  const push = echo('push', {
    flags: { dryRun: flag.boolean(), depth: flag.int(), 'tls.key': flag.string() },
  });
  const commands = [
    alias('send', push),
    echo('pull', { flags: { depth: flag.int(), debug: flag.boolean({ hidden: true }) } }),
    push,
    echo('purge', { hidden: true, flags: { everything: flag.boolean() } }),
    echo('broken', { flags: { a: flag.int({ required: true, default: 1 }) } }),
    lazy({ name: 'far', synopsis: 'far', load }),
    lazy({
      name: 'late',
      synopsis: 'late',
      load: () => echo('late', { flags: { delay: flag.int() } }),
    }),
  ];

  async function warning(line, settings) {
    const db = toolOf(commands, { name: 'db', flags: { url: flag.string() }, inheritFlags: false });
    const { status, stderr } = await run(toolOf(db, { sources: sourcesOf(settings) }), line);
    expect(status).toBe(0);
    expect(stderr).toContain('unknown key');
    expect(load).not.toHaveBeenCalled();
    return stderr;
  }

  test.each([
    ['db pull', { depth: 1 }, 'in section "db.pull"'],
    ['db late', { delay: 1 }, 'in section "db.late"'],
    ['db late', { depth: 1 }, 'in section "db.pull" or in section "db.push"'],
    ['db pull', { db: { pull: { url: 'u' } } }, 'in section "db"'],
    ['db pull', { db: { pull: { 'dry-run': true } } }, 'in section "db.push"'],
    ['db pull', { tls: { key: 'k' } }, 'in section "db.push"'],
    ['db pull', { pull: { depth: 1 } }, 'in section "db"'],
    ['db pull', { db: { db: {} } }, 'at the top level'],
  ])('under %s, %j belongs %s', async (line, settings, place) => {
    expect(await warning(line, settings)).toContain(`; it belongs ${place}\n`);
  });

  test.each([{ debug: true }, { everything: true }, { purge: {} }, { distance: 1 }])(
    'gets no place for %j, which is hidden or not loaded',
    async (settings) => expect(await warning('db pull', settings)).not.toContain('belongs'),
  );
});

test.each([
  [
    'flag',
    (hidden) => echo('go', { flags: { vault: flag.string({ hidden }) } }),
    { go: { valut: 'x' } },
  ],
  ['command', (hidden) => [echo('go'), echo('vault', { hidden })], { valut: {} }],
])('a misspelt key is not led to a hidden %s', async (_title, commandsOf, settings) => {
  const warning = async (hidden) =>
    (await run(toolOf(commandsOf(hidden), { sources: sourcesOf(settings) }), 'go')).stderr;
  expect(await warning(false)).toContain('"vault"');
  expect(await warning(true)).not.toContain('vault');
});
