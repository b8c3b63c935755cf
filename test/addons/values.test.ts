import { existsSync, readFileSync } from 'node:fs';
import { inspect } from 'node:util';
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
  ['date', '2026/03/14 9:30 UTC', '2026-03-14T09:30:00.000Z'],
  ['date', 'Mar 14, 2026, 09:30 +01:00', '2026-03-14T08:30:00.000Z'],
  ['date', '03/03/2026', '2026-03-03T00:00:00.000Z'],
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
  ['url', 'localhost:8080?x=1', 'with a scheme'],
  ['url', 'example.com:8080#top', 'with a scheme'],
  ['url', 'user:pass@host:5432/db', 'with a scheme'],
  ['url', 'user:pa/s#s@host/db', 'with a scheme'],
  ['url', 'C:\\data', 'file:///'],
  ['url', 'https://', 'no host'],
  ['url', 'https://example.com:99999', 'port must be'],
  ['url', 'postgres://me:pass@host:port/db', 'port must be'],
  ['url', 'https://exa mple.com', 'host is not'],
  ['url', 'http://[::1/', 'brackets'],
  ['url', 'postgres://me:pa#ss@host/db', '%23'],
  ['url', 'file://host:1/a', 'file URL'],
  ['date', '2026-02-30', 'no such date'],
  ['date', '2026-13-01', 'no such date'],
  ['date', '2026-03-04T24:30Z', 'no such date or time'],
  ['date', '2026-03-04T09:30+25:00', 'no such offset'],
  ['date', '2026-03-04T09:30', 'ambiguous'],
  ['date', '03/04/2026', 'ISO 8601'],
  ['date', '03/04/2026', 'day and month is ambiguous'],
  ['date', '12/04/2026', 'day and month is ambiguous'],
  ['date', '14/03/26', 'two digits is ambiguous'],
  ['date', '14 March 2026 09:30', 'time is ambiguous'],
  ['date', '30 February 2026', 'no such date'],
  ['date', '13/14/2026', 'no such date'],
  ['date', '14 Ma 2026', "month's name"],
  ['date', 'March 2026', 'ISO 8601'],
  ['timeZone', 'BST', 'abbreviation'],
  ['timeZone', 'ist', 'abbreviation'],
  ['timeZone', 'PST', 'abbreviation'],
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

test.each([
  '2026/03/14',
  '2026.3.14',
  '14 March 2026',
  '14th mar. 2026',
  '14-MAR-2026',
  'Mar 14, 2026',
  'March 14th 2026',
  '14.03.2026',
  '3/14/2026',
])('date reads %s', (text) => {
  expect(values.date.parse(text)).toEqual(new Date('2026-03-14T00:00Z'));
});

test.each(['EST', 'CET', 'UTC', 'GMT', 'PRC', 'US/Pacific', 'Japan', 'NZ', 'EST5EDT'])(
  'timeZone keeps the IANA name %s',
  (name) => expect(values.timeZone.parse(name)).toBe(name),
);

const TZDATA = '/usr/share/zoneinfo/tzdata.zi';
test.skipIf(!existsSync(TZDATA))('timeZone takes just the three-letter names of tzdata', () => {
  const names = readFileSync(TZDATA, 'utf8').match(/(?<=^Z |^L \S+ )[A-Z]{3}(?=\s)/gm);
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const taken = letters
    .flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)))
    .filter((name) => !errorOf(values.timeZone, name));
  expect(taken).toEqual(names.sort());
});

test.each([
  'tel:911',
  'sms:12345?body=hi',
  'urn:isbn:0451450523',
  'data:text/plain,a@b',
  'file:///C:/a@b',
  'sip:alice@example.com:5060',
  'jdbc:postgresql://me:pass@host/db',
  'postgres://me:pass@host:5432/db',
  'com.example.app:/callback',
  'myapp:open?to=a@example.com',
])('url keeps %s', (text) => {
  expect(values.url.parse(text).href).toBe(text);
});

test.each(['hunter2', 'hun@ter2', 'hun/ter2', 'hun#ter2', 'hun?a:b ter2', '12/ter2', 'h://ter2'])(
  'url shows the password %s nowhere',
  (password) => {
    for (const start of ['https://me', 'pg://', 'pg://me@corp', 'jdbc:pg://me', '//me', 'me']) {
      for (const end of ['host/db', 'host:port', '']) {
        const text = `${start}:${password}@${end}`;
        expect(values.url.redact(text)).toBe(`${start}:***@${end}`);
        expect(inspect(errorOf(values.url, text))).not.toContain('ter2');
      }
    }
  },
);

test('url masks a password in the query', () => {
  expect(values.url.redact('pg://host?password=a#b&ssl=1')).toBe('pg://host?password=***&ssl=1');
});

test.each([
  'https://me@example.com:8080/a',
  'https://example.com/a:b@c',
  'http://localhost:4873/@scope/name',
  'mailto:a@example.com',
  'git@example.com:a/b',
])('url finds no password in %s', (text) => {
  expect(values.url.redact(text)).toBe(text);
});

function errorOf(type, text) {
  try {
    type.parse(text);
  } catch (error) {
    return error;
  }
}
