import { join } from 'node:path';
import { flag } from 'subcommands';
import { configFile } from 'subcommands/config';
import { expect, onTestFinished, test } from 'vitest';
import { echo, folderWith, refusal, seen, toolOf } from '../helpers.js';

const config = flag.string();
const toolWith = (options) =>
  toolOf(echo('go', { flags: { from: flag.string() } }), {
    flags: { config },
    sources: [configFile({ flag: config, ...options })],
  });
const folderOf = (...names) =>
  folderWith(Object.fromEntries(names.map((name) => [name, `{"go":{"from":"${name}"}}`])));
const homeIn = (folder) => ({ env: { HOME: folder, USERPROFILE: folder } });
const fileRead = async (options, line = 'go', runOptions?) =>
  (await seen(toolWith(options), line, runOptions)).flags.from;

function enter(folder) {
  const before = process.cwd();
  process.chdir(folder);
  onTestFinished(() => process.chdir(before));
}

test('a leading ~/ is the home folder, in paths and in the flag', async () => {
  const folder = folderOf('a', 'b');
  const home = homeIn(folder);
  expect(await fileRead({ paths: ['~/a'] }, 'go', home)).toBe('a');
  expect(await fileRead({ paths: ['~/a'] }, 'go --config=~/b', home)).toBe('b');
  expect(await refusal(toolWith({}), 'go --config=~/c', home)).toContain(`${folder}/c: no such`);
  expect(await refusal(toolWith({}), 'go --config=~', home)).toContain('it is a folder');
});

test('any other ~ is part of the name', async () => {
  enter(folderOf('~a'));
  expect(await fileRead({ paths: ['~a'] }, 'go', homeIn(folderOf('a')))).toBe('~a');
});

test('upward reads the nearest file, before a fallback in the home folder', async () => {
  const folder = folderOf('first', 'top', 'a/second', 'a/b/c/here', 'home/rc');
  enter(join(folder, 'a/b/c'));
  const upward = (...paths) => fileRead({ paths, upward: true }, 'go', homeIn(`${folder}/home`));
  expect(await upward('first', 'second')).toBe('a/second');
  expect(await upward('second', 'here')).toBe('a/b/c/here');
  expect(await upward('top', '~/rc')).toBe('top');
  expect(await upward('~/rc', 'top')).toBe('home/rc');
  expect(await upward('no-such-settings', '~/rc')).toBe('home/rc');
  expect(await fileRead({ paths: ['top'] })).toBeUndefined();
  expect(await refusal(toolWith({ upward: true }), 'go --config top')).toContain('no such file');
});
