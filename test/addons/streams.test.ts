import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { WriteStream } from 'node:tty';
import { gunzipSync } from 'node:zlib';
import { readable, writable } from 'subcommands/streams';
import { BufferWriter, run, throwingWriter } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { program } from './streams-program.js';

const data = randomBytes(1 << 20);
const PROMPTS = ['readline', 'inquirer', 'clack'];

test('gzip output arrives as bytes in memory, and stdout stays open', async () => {
  const { stdout } = await run(program, 'gzip END', { stdin: data, bytes: true });
  expect(gunzipSync(stdout.slice(0, -3)).equals(data)).toBe(true);
  expect(stdout.slice(-3)).toEqual(new TextEncoder().encode('END'));
});

test.each(
  PROMPTS.flatMap((name) => [
    [name, false],
    [name, true],
  ]),
)('a confirmation by %s works in memory (isTTY: %s)', async (name, isTTY) => {
  const { status, stdout } = await run(program, ['ask', name], { stdin: 'y\r', isTTY });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Sure\?.*answer: true\n$/s)]);
});

test('a second Inquirer prompt on the same stream is shown', async () => {
  const stdin = new PassThrough();
  const stdout = new BufferWriter({ isTTY: true });
  const running = program.execute(['twice'], { stdin, stdout });
  for (const [question, keys] of [
    ['Go on?', 'y\r'],
    ['Delete everything?', 'n\r'],
  ]) {
    await vi.waitUntil(() => stdout.text.includes(question), { timeout: 30_000, interval: 5 });
    stdin.write(keys);
  }
  expect(await running).toBe(0);
  expect(stdout.text).toMatch(/answers: true false\n$/);
});

test('ora runs under the test kit', async () => {
  const { status, stdout } = await run(program, 'spin', { isTTY: true });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/second line.*finished\n$/s)]);
});

test.each([
  ['text', () => 'k'],
  ['a stream', () => new PassThrough().end('k')],
  ['a stream of objects', () => Readable.from(['k'])],
])('Ink reads a key from %s under the test kit', async (_title, input) => {
  const { status, stdout } = await run(program, 'ink', { stdin: input(), isTTY: true });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Which key\?.*answer: k\n$/s)]);
});

test('writes get through after an end, a pipeline and a failed pipeline', async () => {
  const writer = new BufferWriter();
  const output = writable(writer);
  output.end('61', 'hex').write('b');
  await once(output, 'finish');
  output.cork();
  await new Promise((done) => output.end('c', done));
  await pipeline(Readable.from(['d']), output);
  await pipeline(['e'], output);
  const failing = new Readable({ read: () => failing.destroy(new Error('no data')) });
  await expect(pipeline(failing, output)).rejects.toThrow('no data');
  const signal = AbortSignal.timeout(1);
  await expect(pipeline(new PassThrough(), output, { signal })).rejects.toThrow('aborted');
  await pipeline(Readable.from(['f']), output);
  expect(writer.text).toBe('abcdef');
});

test.each([
  ['an iterable', (source) => source],
  ['a stream', (source) => Readable.from(source)],
])('a pipeline from %s may begin right after an end', async (_title, wrap) => {
  const writer = new BufferWriter();
  async function* slowly() {
    yield 'b';
    await new Promise(setImmediate);
    yield 'c';
  }
  await pipeline(wrap(slowly()), writable(writer).end('a'));
  expect(writer.text).toBe('abc');
});

test("on a terminal, and only there, it has the methods of Node's own", () => {
  const names = Object.keys(WriteStream.prototype).filter((name) => !/^_|isTTY/.test(name));
  const writer = new BufferWriter({ isTTY: true, columns: 50 });
  const terminal = writable(writer);
  expect(names.filter((name) => name in terminal)).toEqual(names);
  expect(names.filter((name) => name in writable(new BufferWriter()))).toEqual([]);

  terminal.cursorTo(2);
  terminal.moveCursor(0, -1);
  terminal.clearLine(0);
  terminal.clearScreenDown();
  expect(writer.text).toBe('\x1b[3G\x1b[1A\x1b[2K\x1b[0J');
  expect(terminal.getWindowSize()).toEqual([50, 24]);
  expect([terminal.hasColors(), terminal.hasColors(256)]).toEqual([true, false]);
});

test('`resize` is passed on while somebody listens', () => {
  const target = new PassThrough();
  const output = writable(target);
  const listener = vi.fn();
  output.on('resize', listener).once('resize', listener);
  target.emit('resize');
  target.emit('resize');
  output.off('resize', listener);
  expect([listener.mock.calls.length, target.listenerCount('resize')]).toEqual([3, 0]);
});

test('a slow stream holds the source back', async () => {
  let made = 0;
  const finish = [];
  const slow = new Writable({
    highWaterMark: 1,
    write: (_chunk, _encoding, done) => finish.push(done),
  });
  const source = Readable.from(Array.from({ length: 100 }, () => Buffer.alloc(1 << 16)));
  const piping = pipeline(
    source.on('data', () => made++),
    writable(slow),
  );
  await vi.waitUntil(() => finish.length);
  await new Promise(setImmediate);
  expect(made).toBe(1);
  slow.on('error', () => {});
  finish[0](new Error('no room'));
  await expect(piping).rejects.toThrow('no room');
});

test('any reader and writer will do, and lend their terminal', async () => {
  const reader = {
    isTTY: true,
    async *[Symbol.asyncIterator]() {
      yield* ['é', new Uint8Array([255])];
    },
  };
  expect(readable(reader)).toBe(readable(reader));
  expect(readable(reader).isTTY).toBe(true);
  expect([...(await buffer(readable(reader)))]).toEqual([0xc3, 0xa9, 255]);

  const write = vi.fn();
  writable({ write }).write('é');
  expect(write.mock.calls).toEqual([['é']]);
  const { isTTY, columns } = writable(new BufferWriter({ isTTY: true, columns: 50 }));
  expect([isTTY, columns]).toEqual([true, 50]);
  await expect(pipeline(['x'], writable(throwingWriter))).rejects.toThrow('unexpected write');
});

test('a plain writer gets whole characters, and loses no byte', async () => {
  const chunks = [];
  const bytes = [...Buffer.from('é€'), 0xe2].map((byte) => Buffer.from([byte]));
  await pipeline(bytes, writable({ write: (chunk) => chunks.push(chunk) }));
  expect(chunks).toEqual(['é', '€', Buffer.from([0xe2])]);
});

test('a stream may call back before its write returns, as on Bun', async () => {
  const chunks = [];
  const eager = Object.assign(new PassThrough(), {
    write: (chunk, done) => (chunks.push(`${chunk}`), done(), chunks.length % 2 === 0),
  });
  await pipeline(['a', 'b', 'c'], writable(eager));
  expect(chunks).toEqual(['a', 'b', 'c']);
});

test('a corked stream holds its output until the last uncork', () => {
  const target = new PassThrough({ encoding: 'utf8' });
  const stream = writable(target);
  stream.cork();
  stream.cork();
  stream.write('a');
  stream.uncork();
  stream.write('b');
  expect(target.read()).toBe(null);
  stream.uncork();
  expect(target.read()).toBe('ab');
});
