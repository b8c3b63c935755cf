// Each name is written out, since bundlers cannot follow a `require` of a variable.
/* eslint-disable @typescript-eslint/no-require-imports */
const REQUIRED = {
  'node:fs': () => require('node:fs') as typeof import('node:fs'),
  'node:fs/promises': () => require('node:fs/promises') as typeof import('node:fs/promises'),
  'node:net': () => require('node:net') as typeof import('node:net'),
  'node:os': () => require('node:os') as typeof import('node:os'),
  'node:path': () => require('node:path') as typeof import('node:path'),
  'node:readline': () => require('node:readline') as typeof import('node:readline'),
  'node:stream': () => require('node:stream') as typeof import('node:stream'),
  'node:url': () => require('node:url') as typeof import('node:url'),
};

type Modules = { [Name in keyof typeof REQUIRED]: ReturnType<(typeof REQUIRED)[Name]> };

/**
 * One of Node's own modules, loaded at the call. An `import` would load it at every start of a bundled
 * program, with all that its getters give.
 */
export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] {
  try {
    // First, because it obeys `jest.mock`, and Bun 1.1 has nothing else.
    if (typeof require === 'function') return REQUIRED[name]() as Modules[Name];
  } catch {
    // In an ES module, a bundler's stand-in for `require` throws.
  }
  if (process.getBuiltinModule) return process.getBuiltinModule(name);
  throw new Error(`this runtime cannot load ${name}, since it lacks process.getBuiltinModule`);
}

export const platform = () => process.platform;
