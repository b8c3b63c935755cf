// Calls the `cleanup` of keys when the process ends in the middle of a run.
import { messageOf } from '../model/thrown.js';
import { escapeControls } from '../shared/text.js';
import type { Guard } from './host.js';
import { masked } from './secrets.js';
import { STATUS_OF_SIGNAL, type Signal, dieOf } from './signals.js';

const SIGNALS = Object.keys(STATUS_OF_SIGNAL) as Signal[];

const held = new Set<{ name: string; cleanUp: () => readonly unknown[] }>();
let stopListening: (() => void) | undefined;
let releasing: Promise<void> | undefined;
let isRunning = false;

/** While this holds, a write that fails must not end the process. */
export const isCleaningUp = () => isRunning;

export const released: Guard['released'] = () => releasing;

export const hold: Guard['hold'] = (name, cleanUp) => {
  const holder = { name, cleanUp };
  held.add(holder);
  stopListening ??= listen();
  return {
    release() {
      held.delete(holder);
      releasing = stopWhenSignalsAreRead();
    },
  };
};

function listen(): () => void {
  const listeners = SIGNALS.map((signal) => [signal, () => onSignal(signal)] as const);
  // First in line, so that a listener which is there only `once` is still counted.
  for (const [signal, listener] of listeners) process.prependListener(signal, listener);
  process.on('exit', onExit);
  return () => {
    stopListening = undefined;
    for (const [signal, listener] of listeners) process.off(signal, listener);
    process.off('exit', onExit);
  };
}

/** A signal that has arrived is dropped with its listener. The event loop reads it within two turns. */
async function stopWhenSignalsAreRead(): Promise<void> {
  await new Promise((done) => setImmediate(() => setImmediate(done)));
  if (!held.size) stopListening?.();
}

/** A closed terminal fails a read or a write before its SIGHUP is read, and Node would abort at the exit. */
function onExit(): void {
  if ([0, 1, 2].some(isClosedTerminal)) onSignal('SIGHUP');
  cleanUpAll();
}

function isClosedTerminal(descriptor: number): boolean {
  try {
    const { fstatSync, writeSync } = process.getBuiltinModule('node:fs');
    if (fstatSync(descriptor).isCharacterDevice()) writeSync(descriptor, '');
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EIO';
  }
}

function onSignal(signal: Signal): void {
  const others = process.listeners(signal).length - 1;
  if (others > signalExitListeners()) return;
  cleanUpAll();
  stopListening?.();
  // signal-exit comes next, finds itself alone, and ends the process after its own handlers.
  if (others) return;
  if (process.platform !== 'win32') dieOf(signal);
  // Windows has no such death, and the first process of a container survives it.
  process.exit(STATUS_OF_SIGNAL[signal]);
}

/**
 * execa and ora bring signal-exit, which also acts only when the program does not listen itself.
 * Its versions 3 and 4 each keep a count of their listeners.
 */
function signalExitListeners(): number {
  const emitters = [
    Reflect.get(process, '__signal_exit_emitter__'),
    Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
  ] as ({ count?: number } | undefined)[];
  return emitters.reduce((sum, emitter) => sum + (emitter?.count ?? 0), 0);
}

/** The latest run goes first, since it may have been started by an earlier one. */
function cleanUpAll(): void {
  isRunning = true;
  for (const { name, cleanUp } of [...held].reverse()) {
    for (const error of cleanUp()) {
      process.stderr.write(`${escapeControls(`${name}: ${masked(messageOf(error))}`)}\n`);
    }
  }
  isRunning = false;
}
