export const markOf = (name: string) => Symbol.for(`subcommands.${name}`);

/**
 * Makes `instanceof` hold for a class's twin in another copy of the package, such as a plugin's.
 * A subclass keeps the ordinary test.
 */
export function brand(type: { prototype: object }, name: string): void {
  const mark = markOf(name);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown) {
      if (this === type) return mark in Object(value);
      return Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
