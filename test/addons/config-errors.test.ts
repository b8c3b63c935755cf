import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { parse as toml } from 'smol-toml';
import { flag } from 'subcommands';
import { configFile } from 'subcommands/config';
import { date } from 'subcommands/values';
import { expect, test } from 'vitest';
import { parse as yaml } from 'yaml';
import { echo, folderWith, refusal, seen, toolOf } from '../helpers.js';

const toolWith = (content, parse, token: unknown = flag.string()) =>
  toolOf(echo('go', { flags: { token } }), {
    sources: [configFile({ paths: [join(folderWith({ rc: content }), 'rc')], parse })],
  });
const throwing = (thrown) => () => {
  throw thrown;
};

test.each([
  ['{"token": hunter2}', 'line 1, column 11', JSON.parse],
  ['{\n"a": 1, "token": hunter2,\n"b": "and a long tail"}', 'line 2', JSON.parse],
  ['{"token": ["hunter2",]}', 'trailing comma', JSON.parse],
  ['token: *hunter2', 'Unresolved alias', yaml],
  ['token: |hunter2\n', 'extra characters at line 1', yaml],
  ['token: "a" hunter2', 'line 1', yaml],
  ['token = hunter2', 'invalid value at line 1', toml],
  ['hunter2', 'bad word … here', throwing(new Error("bad word 'hunter2' here"))],
  ['hunter2', 'bad line', throwing('bad line\nhunter2')],
])('the error about %j says %j and cites nothing', async (content, reason, parse) => {
  const report = await refusal(toolWith(content, parse), 'go');
  expect(report).toContain(reason);
  expect(report).not.toContain('hunter');
});

test("the parser's error is the cause, unless a flag is secret", async () => {
  const errorWith = (token) =>
    toolWith('token = hunter2', toml, token)
      .parse(['go'])
      .catch((error) => error);
  expect((await errorWith(flag.string())).cause.message).toContain('hunter2');
  const error = await errorWith(flag.string({ secret: true }));
  expect(error.name).toBe('UsageError');
  expect(error).not.toHaveProperty('cause');
});

test('an error or a date may come from another realm', async () => {
  const error = runInNewContext('Object.assign(new Error("bad\\nx"), { line: 2, column: 3 })');
  expect(await refusal(toolWith('x', throwing(error)), 'go')).toContain(
    'rc: bad at line 2, column 3\n',
  );
  const parse = () => runInNewContext('({ go: { token: new Date(0) } })');
  expect((await seen(toolWith('x', parse, flag.custom(date)), 'go')).flags.token).toBe(
    '1970-01-01T00:00:00.000Z',
  );
});
