/** How the process was started. Node resolves links for the module it runs, but not in `path`. */
export function invocation() {
  const [, path = '', ...argv] = process.argv;
  return { path, argv, env: process.env };
}
