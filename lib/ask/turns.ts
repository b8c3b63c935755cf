// Runs that share an input ask one question at a time, or one line would answer them all.
import { newAsyncStorage } from '../process/asking.js';
import type { Run } from '../run/run.js';

/** The questions that wait for each other. Each open one has a queue for the runs that its hook starts. */
interface Queue {
  /** For each input, the end of the last question in line. */
  readonly ends: WeakMap<object, Promise<unknown>>;
  /** Once its question is over, the queue that this stood in. */
  successor?: Queue;
}

interface Turns extends Queue {
  /** The queue of the hook that has led to the running code. */
  readonly current: ReturnType<typeof newAsyncStorage<Queue>>;
  open: number;
}

// A registered symbol, so that every copy of the package shares the turns.
const TURNS: unique symbol = Symbol.for('subcommands.turns');

function sharedTurns(): Turns {
  return ((globalThis as { [TURNS]?: Turns })[TURNS] ??= {
    ends: new WeakMap(),
    current: newAsyncStorage(),
    open: 0,
  });
}

/** Asks once the questions before it are over. A context with the fields of `turn` leads into its queue. */
export async function inTurn<T>(run: Run, ask: (turn: object) => Promise<T>): Promise<T> {
  const turns = sharedTurns();
  let queue = (run.parent as { [TURNS]?: Queue })?.[TURNS] ?? turns.current?.getStore() ?? turns;
  while (queue.successor) queue = queue.successor;

  const { stdin } = run;
  const earlier = queue.ends.get(stdin);
  const inner: Queue = { ends: new WeakMap() };
  turns.open++;
  const turn = { [TURNS]: inner };
  const answer = waitFor(earlier, run.knownSignal()).then(
    () => turns.current?.run(inner, ask, turn) ?? ask(turn),
  );
  const end = Promise.allSettled([earlier, answer]).then(() => {
    if (queue.ends.get(stdin) === end) queue.ends.delete(stdin);
  });
  queue.ends.set(stdin, end);
  try {
    return await answer;
  } finally {
    inner.successor = queue;
    // While it is on, every promise of the process is slower.
    if (!--turns.open) turns.current?.disable();
  }
}

function waitFor(earlier: Promise<unknown> | undefined, signal?: AbortSignal): Promise<unknown> {
  if (!earlier || !signal) return Promise.resolve(earlier);
  return new Promise<void>((resolve) => {
    const done = () => (signal.removeEventListener('abort', done), resolve());
    signal.addEventListener('abort', done);
    void earlier.then(done);
    if (signal.aborted) done();
  }).then(() => signal.throwIfAborted());
}
