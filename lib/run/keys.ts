// The values of one run's keys: those that were given, and those that a key creates for itself.
import type { Context, Key, KeyOptions, KeyValue } from './context.js';

type AnyKey = Key<never> & { readonly options?: KeyOptions<unknown> };

/** One call of a key's `create`. */
export interface Creation {
  readonly key: AnyKey;
  /** The creations whose values this one has read. */
  readonly reads: Set<Creation>;
  /** Gives what `create` gave, or throws what it threw. It is absent while that call runs. */
  result?: () => unknown;
  /** Whether the value is still to come, as from an async `create`. */
  isPending: boolean;
}

export class Keys {
  private readonly given: Map<object, unknown>;
  private readonly created = new Map<AnyKey, Creation>();
  private readonly disposed = new Set<Creation>();

  /** `contextFor` gives a context whose `get` passes that creation on as the reader. */
  constructor(
    values: readonly KeyValue[] | undefined,
    private readonly contextFor: (creation: Creation) => Context,
  ) {
    this.given = new Map(values);
  }

  get hasCreated(): boolean {
    return this.created.size > 0;
  }

  set(key: object, value: unknown): void {
    this.given.set(key, value);
  }

  get(key: AnyKey, reader?: Creation): unknown {
    if (this.given.has(key)) return this.given.get(key);
    if (!key.options) throw new Error(`no value was given for the key "${key.name}"`);
    const known = this.created.get(key);
    const creation = known ?? { key, reads: new Set(), isPending: true };
    const cycle = reader && pendingPath(creation, reader);
    if (cycle || (known && !known.result)) {
      const names = [...(cycle ?? [creation]), creation].map((each) => `"${each.key.name}"`);
      throw new Error(`keys need each other in a cycle: ${names.join(' reads ')}`);
    }
    reader?.reads.add(creation);
    if (!known) this.create(creation);
    return creation.result!();
  }

  private create(creation: Creation): void {
    this.created.set(creation.key, creation);
    const settle = () => (creation.isPending = false);
    try {
      const value = creation.key.options!.create(this.contextFor(creation));
      creation.result = () => value;
      // Not any thenable: a query builder, for one, would run its query.
      if (value instanceof Promise) value.then(settle, settle);
      else settle();
    } catch (error) {
      settle();
      creation.result = () => {
        throw error;
      };
    }
  }

  /**
   * Disposes of each value that is still open, and gives the errors of those that fail. Once `signal`
   * has aborted, nothing waits for a value that is still to come: that is disposed when it comes.
   */
  async dispose(signal?: AbortSignal): Promise<unknown[]> {
    const errors: unknown[] = [];
    const isOpen = (each: Creation) => each.key.options!.dispose && !this.disposed.has(each);
    for (;;) {
      // Until it ends, an async `create` may read more keys.
      for (const each of this.created.values()) {
        if (isOpen(each) && each.isPending) await settled(valueOf(each), signal);
      }
      const last = readersLast(this.created.values()).findLast(isOpen);
      if (!last) return errors;
      this.disposed.add(last);
      const disposal = valueOf(last)
        .then(
          (value) => last.key.options!.dispose!(value),
          () => {},
        )
        .catch((error: unknown) => errors.push(error));
      if (!last.isPending) await disposal;
    }
  }
}

const valueOf = async ({ result }: Creation) => await result!();

/** Waits until a promise settles, or a signal aborts. */
function settled(promise: Promise<unknown>, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = () => (signal?.removeEventListener('abort', done), resolve());
    signal?.addEventListener('abort', done);
    promise.then(done, done);
    if (signal?.aborted) done();
  });
}

/** How one unfinished creation waits for another, if it does. */
function pendingPath(from: Creation, to: Creation): Creation[] | undefined {
  if (!from.isPending) return undefined;
  if (from === to) return [to];
  for (const next of from.reads) {
    const path = pendingPath(next, to);
    if (path) return [from, ...path];
  }
  return undefined;
}

/** The creations in their order, but each after all those that it read. */
function readersLast(creations: Iterable<Creation>, seen = new Set<Creation>()): Creation[] {
  return Array.from(creations).flatMap((each) =>
    seen.has(each) ? [] : [...readersLast(each.reads, seen.add(each)), each],
  );
}
