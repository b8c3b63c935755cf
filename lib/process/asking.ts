// What asking needs of the process.

/**
 * Whether standard input is a pipe that nobody has opened. Opening it would make it non-blocking, and
 * `readFileSync(0)` would then fail. A test that has stubbed `process.stdin` has replaced or opened it.
 */
export function isStdinUnopenedPipe(): boolean {
  if (Object.getOwnPropertyDescriptor(process, 'stdin')?.get?.name !== 'getStdin') return false;
  const stats = statsOf(0);
  const handles = (process as { _getActiveHandles?(): { fd?: number }[] })._getActiveHandles?.();
  return Boolean(stats?.isFIFO() || stats?.isSocket()) && !handles?.some(({ fd }) => fd === 0);
}

function statsOf(descriptor: number) {
  try {
    return process.getBuiltinModule('node:fs').fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

/** An old Bun or Deno cannot load it at the call, and does without. */
export function newAsyncStorage<T>() {
  const hooks = process.getBuiltinModule?.('node:async_hooks');
  return hooks ? new hooks.AsyncLocalStorage<T>() : undefined;
}
