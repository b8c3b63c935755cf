/**
 * One of Node's own modules, for the add-ons that every start of a program loads. An `import` would
 * load it whether or not the run needs it, and would also load all that its getters give.
 */
export const nodeModule: typeof process.getBuiltinModule = (name: string) =>
  process.getBuiltinModule(name);
