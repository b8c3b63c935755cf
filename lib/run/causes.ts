const MAX_CAUSES = 20;

/** An error and all that lies behind it. Nothing here uses `instanceof`, which fails under Jest. */
export function causesOf(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const link of chain) {
    if (Object(link) !== link || chain.size > MAX_CAUSES) continue;
    if (isAggregate(link)) for (const each of link.errors) chain.add(each);
    const { cause } = link as Error;
    if (cause !== undefined) chain.add(cause);
  }
  return [...chain];
}

export function isAggregate(error: unknown): error is AggregateError {
  const isError = Object.prototype.toString.call(error) === '[object Error]';
  return isError && Array.isArray((error as AggregateError).errors);
}
