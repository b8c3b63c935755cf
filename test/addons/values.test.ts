import { flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import * as values from 'subcommands/values';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const toolFor = (name, options?) =>
  toolOf(echo('go', { flags: { x: flag.custom(values[name], options) } }));

test.each([
  ['url', 'https://example.com:8080/a?b', 'https://example.com:8080/a?b'],
  ['url', 'mailto:a@example.com', 'mailto:a@example.com'],
  ['date', '2024-02-29', '2024-02-29T00:00:00.000Z'],
  ['date', '0050-01-01', '0050-01-01T00:00:00.000Z'],
  ['date', '2026-03-04T09:30+0100', '2026-03-04T08:30:00.000Z'],
  ['date', '2026-03-04 09:30:15.5-02', '2026-03-04T11:30:15.500Z'],
  ['timeZone', 'europe/paris', 'Europe/Paris'],
  ['timeZone', 'Asia/Kolkata', 'Asia/Kolkata'],
  ['ip', '2001:db8::1', '2001:db8::1'],
  ['ipMask', '255.255.240.0', '255.255.240.0'],
  ['cidr', '192.0.2.7/24', { address: '192.0.2.7', prefix: 24, family: 'ipv4' }],
  ['cidr', '::/128', { address: '::', prefix: 128, family: 'ipv6' }],
])('%s reads %s', async (name, text, value) => {
  expect((await seen(toolFor(name), ['go', '-x', text])).flags.x).toEqual(value);
});

test.each([
  ['url', 'example.com', 'with a scheme'],
  ['url', 'localhost:8080/a', 'with a scheme'],
  ['url', 'https://exa\tmple.com', 'white space'],
  ['date', '2026-02-30', 'no such date'],
  ['date', '2026-13-01', 'no such date'],
  ['date', '2026-03-04T24:30Z', 'no such date or time'],
  ['date', '2026-03-04T09:30+25:00', 'no such offset'],
  ['date', '2026-03-04T09:30', 'ambiguous'],
  ['date', '03/04/2026', 'ISO 8601'],
  ['timeZone', 'Mars/Olympus', 'expected a time zone'],
  ['timeZone', '', 'expected a time zone'],
  ['ip', '192.0.2.256', 'expected an IP address'],
  ['ipMask', '255.0.255.0', 'ones and then zeros'],
  ['cidr', '192.0.2.0', 'expected a network'],
  ['cidr', '192.0.2.0/33', 'at most 32'],
])('%s refuses %j', async (name, text, cause) => {
  expect(await refusal(toolFor(name), ['go', '-x', text])).toContain(cause);
});

test.each([
  ['date', '2026-03-04'],
  ['cidr', '192.0.2.0/24'],
])('help writes a default %s as it is typed', async (name, text) => {
  const { stdout } = await run(toolFor(name, { default: values[name].parse(text) }), 'go -h');
  expect(stdout).toContain(`-x <${name}>  (default: ${text})`);
});
