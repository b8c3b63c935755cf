// The build keeps this in one CommonJS file, which `import` and `require` both load. A global would
// also join unrelated copies of the package, and outlive Jest's `resetModules`.
import type { Commander } from 'subcommands';

export const state: { defaultCommander?: Commander } = {};
