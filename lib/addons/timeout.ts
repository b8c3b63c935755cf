/** What a program's own `work` gives, or what `giveUp` does if that takes too long. */
export function within<T>(ms: number, work: Promise<T>, giveUp: () => T): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise((resolve) => (timer = setTimeout(resolve, ms))).then(giveUp);
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
