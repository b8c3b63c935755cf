import { homedir } from 'node:os';
import { flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { keyValue, path, url } from 'subcommands/values';
import { expect, test } from 'vitest';
import { echo, folderWith, poseAs, refusal, seen, toolOf } from '../helpers.js';

const HOME = folderWith({ 'dir/file': '' });
const options = { env: { HOME } };
const toolFor = (type, more?) => toolOf(echo('go', { flags: { x: flag.custom(type, more) } }));
const [file, directory] = ['file', 'directory'].map((kind) => path({ kind, mustExist: true }));

test.each([
  ['a pair whose value holds =', keyValue, 'a=b=c', ['a', 'b=c']],
  ['a pair with an empty value', keyValue, 'a=', ['a', '']],
  ['a path in the home folder', path(), '~/new', `${HOME}/new`],
  ["a path in another user's home as it is", path(), '~other/./x', '~other/./x'],
  ['a path with another extension', path({ extensions: ['.yaml'] }), 'a.txt', 'a.txt'],
  ['a file that exists', file, '~/dir/file', `${HOME}/dir/file`],
  ['- as a file', file, '-', '-'],
  ['a device as a file', file, '/dev/null', '/dev/null'],
  ['~ alone as a directory', directory, '~', HOME],
])('reads %s', async (_title, type, text, value) => {
  expect((await seen(toolFor(type), ['go', `-x=${text}`], options)).flags.x).toEqual(value);
});

test.each([
  ['a pair without =', keyValue, 'a', 'expected key=value'],
  ['a pair without a key', keyValue, '=a', 'is empty'],
  ['an empty path', path(), '', 'the path is empty'],
  ['a directory as a file', file, '~/dir', 'it is a directory'],
  ['a path that leads through a file', file, '~/dir/file/x', 'no such file'],
  ['a file as a directory', directory, '~/dir/file', 'it is not a directory'],
  ['- as a directory', directory, '-', 'no such directory'],
  [
    'a bad URL, without showing its password',
    url,
    'https://me:hunter2@example.com:x',
    '"https://me:***@example.com:x"',
  ],
])('refuses %s', async (_title, type, text, cause) => {
  expect(await refusal(toolFor(type), ['go', `-x=${text}`], options)).toContain(cause);
});

test('a default path is expanded for a run, and shown as it was written', async () => {
  const tool = toolFor(path(), { default: '~/.cache' });
  expect((await seen(tool, 'go', options)).flags.x).toBe(`${HOME}/.cache`);
  expect((await seen(tool, 'go')).flags.x).toBe(`${homedir()}/.cache`);
  expect((await run(tool, 'go -h', options)).stdout).toContain('<path>  (default: ~/.cache)');
});

test('options that make no sense throw', () => {
  expect(() => path({ mustExists: true })).toThrow('no option "mustExists"');
  expect(() => path({ kind: 'folder' })).toThrow('"file" or "directory"');
  expect(() => path({ kind: 'directory', extensions: ['.d'] })).toThrow('for files');
});

test('help writes a default pair as it is typed', async () => {
  const { stdout } = await run(toolFor(keyValue, { default: ['a', 'b'] }), 'go -h');
  expect(stdout).toContain('-x <key=value>  (default: a=b)');
});

test("a variable's line end is no part of a path", async () => {
  const tool = toolFor(path(), { env: 'X' });
  expect((await seen(tool, 'go', { env: { X: 'a b\r' } })).flags.x).toBe('a b');
});

test('no run can change the default pairs of the next', async () => {
  const tool = toolFor(keyValue, { multiple: true, default: [['a', 'b']] });
  (await tool.parse(['go'])).flags.x[0][1] = 'changed';
  expect((await tool.parse(['go'])).flags.x).toEqual([['a', 'b']]);
});

test('only on Windows is a path with a quote refused', async () => {
  const argv = ['go', '-x', 'C:\\my dir" --dry-run'];
  expect((await seen(toolFor(path()), argv)).flags.x).toBe(argv[2]);
  poseAs('win32');
  expect(await refusal(toolFor(path()), argv)).toContain('last backslash');
});
