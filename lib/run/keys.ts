// The values of one run's keys: those that were given, and those that a key creates for itself.
import type { Context, Key, KeyOptions, KeyValue } from '../contracts/context.js';

type AnyKey = Key<never> & { readonly options?: KeyOptions<unknown> };

/** One call of a key's `create`. */
export interface Creation {
  readonly key: AnyKey;
  /** The creations whose values this one has read. */
  readonly reads: Set<Creation>;
  /** Whether another creation has read this one. */
  isRead?: boolean;
  /** Gives what `create` gave, or throws what it threw. It is absent while that call runs. */
  result?: () => unknown;
  /** Whether the value is still to come, as from an async `create`. */
  isPending: boolean;
  /** Of an async `create`: settles when it has ended, either way. */
  arrival?: Promise<void>;
  /** The value, once it has come. */
  value?: unknown;
}

/** What the keys need of their run. */
interface KeyHost {
  /** Gives a context whose `get` passes that creation on as the reader. */
  contextFor(creation: Creation): Context;
  /** Has `cleanUp` called if the process ends before the release. */
  hold(cleanUp: () => unknown[]): { release(): void } | undefined;
  /** The run's signal, once someone has read it. */
  signal(): AbortSignal | undefined;
}

export class Keys {
  private readonly given: Map<object, unknown>;
  private readonly created = new Map<AnyKey, Creation>();
  /** The creations whose `dispose` or `cleanup` has not begun. */
  private readonly open = new Set<Creation>();
  /** Those whose `cleanup` is still to run. */
  private readonly unclean = new Set<Creation>();
  private holding: ReturnType<KeyHost['hold']>;
  /** Once the run is over, this disposes of each value as it comes. */
  private onLateValue: (() => void) | undefined;

  constructor(
    values: readonly KeyValue[] | undefined,
    private readonly host: KeyHost,
  ) {
    this.given = new Map(values);
  }

  set(key: object, value: unknown): void {
    this.given.set(key, value);
  }

  /** Reads a key for a `reader` that runs before the flags are settled. */
  getGiven(key: AnyKey, reader: string): unknown {
    if (this.given.has(key) || !key.options) return this.get(key);
    const reason = `${reader} cannot create it: the flags are not settled yet`;
    throw new Error(`no value was given for the key "${key.name}", and ${reason}`);
  }

  get(key: AnyKey, reader?: Creation): unknown {
    if (this.given.has(key)) return this.given.get(key);
    if (!key.options) throw new Error(`no value was given for the key "${key.name}"`);
    const known = this.created.get(key);
    const creation: Creation = known ?? { key, reads: new Set(), isPending: true };
    const cycle = reader && pendingPath(creation, reader);
    if (cycle || (known && !known.result)) {
      const names = [...(cycle ?? [creation]), creation].map((each) => `"${each.key.name}"`);
      throw new Error(`keys need each other in a cycle: ${names.join(' reads ')}`);
    }
    reader?.reads.add(creation);
    if (reader) creation.isRead = true;
    if (!known) this.create(creation);
    return creation.result!();
  }

  private create(creation: Creation): void {
    const options = creation.key.options!;
    this.created.set(creation.key, creation);
    if (options.dispose ?? options.cleanup) this.open.add(creation);
    if (options.cleanup) {
      this.unclean.add(creation);
      // Before `create`, so that no signal falls between the taking of a lock and the hold.
      this.holding ??= this.host.hold(() => this.cleanUpAll());
    }
    const succeed = (value: unknown) => {
      Object.assign(creation, { value, isPending: false });
      if (this.open.has(creation)) this.onLateValue?.();
    };
    const fail = () => {
      creation.isPending = false;
      this.open.delete(creation);
      this.markClean(creation);
    };
    try {
      const value = options.create(this.host.contextFor(creation));
      creation.result = () => value;
      // Not any thenable: a query builder, for one, would run its query. But `cleanup` cannot wait.
      const isAsync = value instanceof Promise || (options.cleanup && isThenable(value));
      if (isAsync) creation.arrival = Promise.resolve(value).then(succeed, fail);
      else succeed(value);
    } catch (error) {
      fail();
      creation.result = () => {
        throw error;
      };
    }
  }

  /**
   * Disposes of what the keys created, and from then on of each value as it comes. `onErrors` gets
   * the errors of that, and may create more. Where there is nothing to wait for, it gives no promise.
   */
  dispose(onErrors: (errors: unknown[]) => unknown): Promise<void> | undefined {
    if (this.needsDisposal(this.host.signal())) return this.disposeInTurn(onErrors);
    // The slower half of a failed `Promise.all` may still read a key. Nobody waits for that.
    this.onLateValue = () => void this.dispose(onErrors)?.catch(() => {});
    return undefined;
  }

  private needsDisposal(signal?: AbortSignal): boolean {
    return [...this.open].some(({ isPending }) => !isPending || !signal?.aborted);
  }

  private async disposeInTurn(onErrors: (errors: unknown[]) => unknown): Promise<void> {
    this.onLateValue = undefined;
    // Whoever has just asked for a value gets it first.
    await Promise.resolve();
    const errors = await this.closeAll(this.host.signal());
    try {
      if (errors.length) await onErrors(errors);
    } finally {
      await this.dispose(onErrors);
    }
  }

  /** Gives the errors. Once `signal` has aborted, nothing waits for a value that is still to come. */
  private async closeAll(signal?: AbortSignal): Promise<unknown[]> {
    const errors: unknown[] = [];
    while (this.needsDisposal(signal)) {
      // Until it ends, an async `create` may read more keys.
      for (const each of this.open) if (each.isPending) await settled(each, signal);
      const count = this.created.size;
      for (const each of readersFirst(this.created.values())) {
        // A value that was created meanwhile changes the order.
        if (this.created.size > count) break;
        if (!each.isPending && this.open.delete(each)) errors.push(...(await this.close(each)));
      }
    }
    return errors;
  }

  private async close(creation: Creation): Promise<unknown[]> {
    const errors: unknown[] = [];
    await Promise.resolve(creation.value)
      .then(
        (value) => creation.key.options!.dispose?.(value),
        // A thenable that fails has made nothing.
        () => {},
      )
      .catch((error: unknown) => errors.push(error));
    return errors.concat(this.cleanUp(creation));
  }

  private cleanUpAll(): unknown[] {
    return readersFirst(this.created.values()).flatMap((each) => this.cleanUp(each));
  }

  /** Runs a value's `cleanup` unless that has been done, and gives its error if it throws. */
  private cleanUp(creation: Creation): unknown[] {
    if (creation.isPending || !this.unclean.has(creation)) return [];
    this.markClean(creation);
    try {
      creation.key.options!.cleanup!(creation.value);
      return [];
    } catch (error) {
      return [error];
    }
  }

  private markClean(creation: Creation): void {
    this.unclean.delete(creation);
    if (this.unclean.size) return;
    this.holding?.release();
    this.holding = undefined;
  }
}

const isThenable = (value: unknown) =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';

/** Waits until a creation has its value or has failed, or until a signal aborts. */
function settled({ arrival }: Creation, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = () => (signal?.removeEventListener('abort', done), resolve());
    signal?.addEventListener('abort', done);
    void Promise.resolve(arrival).then(done);
    if (signal?.aborted) done();
  });
}

/** How one unfinished creation waits for another, if it does. */
function pendingPath(from: Creation, to: Creation): Creation[] | undefined {
  if (from !== to && !to.isRead) return undefined;
  const readerOf = new Map<Creation, Creation | undefined>([[from, undefined]]);
  for (const each of readerOf.keys()) {
    if (!each.isPending) continue;
    if (each === to) {
      const path = [];
      for (let step: Creation | undefined = to; step; step = readerOf.get(step)) path.push(step);
      return path.reverse();
    }
    for (const next of each.reads) if (!readerOf.has(next)) readerOf.set(next, each);
  }
  return undefined;
}

/** The creations from the latest back, but each before all those that it read. */
function readersFirst(creations: IterableIterator<Creation>): Creation[] {
  const order: Creation[] = [];
  const seen = new Set<Creation>();
  // A stack of its own, since a chain of keys may be longer than the call stack.
  const stack: { reader?: Creation; unvisited: Iterator<Creation, undefined> }[] = [
    { unvisited: creations },
  ];
  while (stack.length) {
    const { reader, unvisited } = stack.at(-1)!;
    const { value: next } = unvisited.next();
    if (!next) {
      stack.pop();
      if (reader) order.push(reader);
    } else if (!seen.has(next)) {
      seen.add(next);
      stack.push({ reader: next, unvisited: next.reads.values() });
    }
  }
  return order.reverse();
}
