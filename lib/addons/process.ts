/**
 * One of Node's own modules, for the add-ons that every start of a program loads. An `import` would
 * load it whether or not the run needs it, and would also load all that its getters give.
 */
export const nodeModule: typeof process.getBuiltinModule = (name: string) => {
  // Bun has this, and the CommonJS build puts `require` in its place, which obeys `jest.mock`.
  const load = (import.meta as { require?: (name: string) => object }).require;
  if (load) return load(name);
  if (process.getBuiltinModule) return process.getBuiltinModule(name);
  throw new Error(`this runtime cannot load ${name}, since it lacks process.getBuiltinModule`);
};
