/** Names a value of type `T` that does not come from the command line. */
export interface Key<T> {
  /** Its name in error messages. */
  readonly name: string;
  /** Pairs it with a value, for the `values` of a run. */
  readonly with: (value: T) => KeyValue;
}

/** A key and its value, made by `Key.with`. */
export type KeyValue = readonly [key: object, value: unknown];

/** Makes a key for `ctx.get` and `ctx.set`. Two keys are distinct even with the same name. */
export function key<T>(name: string): Key<T> {
  const self: Key<T> = { name, with: (value) => [self, value] };
  return self;
}
