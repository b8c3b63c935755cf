import { AsyncLocalStorage } from 'node:async_hooks';
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import type { Writer } from 'subcommands';

type Methods = Record<string, (...args: unknown[]) => unknown>;

const trapOfRun = new AsyncLocalStorage<Methods>();
let activeTraps = 0;
let restore: () => void;

/** Runs `body` with its console output sent to the writers. Other code keeps the real console. */
export async function trapConsole<T>(stdout: Writer, stderr: Writer, body: () => Promise<T>) {
  const trap = new Console({
    stdout: toStream(stdout),
    stderr: toStream(stderr),
    colorMode: false,
  });
  if (activeTraps++ === 0) restore = divert(Object.keys(trap));
  try {
    return await trapOfRun.run(trap as unknown as Methods, body);
  } finally {
    if (--activeTraps === 0) restore();
  }
}

function divert(names: readonly string[]): () => void {
  const methods = console as unknown as Methods;
  const originals: Methods = {};
  for (const name of names) {
    const original = methods[name];
    if (typeof original !== 'function') continue;
    originals[name] = original;
    methods[name] = (...args) => (trapOfRun.getStore()?.[name] ?? original).apply(console, args);
  }
  return () => Object.assign(methods, originals);
}

function toStream(writer: Writer): Writable {
  return new Writable({
    decodeStrings: false,
    write(text: string, _encoding, done) {
      writer.write(text);
      done();
    },
  });
}
