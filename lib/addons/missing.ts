/** For a `catch`: gives `undefined` when there is no such file, and throws any other error on. */
export function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}
