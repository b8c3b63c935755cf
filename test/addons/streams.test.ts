import { randomBytes } from 'node:crypto';
import { Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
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
