/** How many ranges one thread reads at once. */
export const PARALLEL_RANGES = 16;

/** The same items, with up to `depth` of them fetched before they are asked for. */
export async function* readAhead<T>(source: AsyncGenerator<T>, depth: number): AsyncGenerator<T> {
  const queued: Promise<IteratorResult<T>>[] = [];
  const askForMore = () => {
    const next = source.next();
    // A failure is thrown when its turn comes, or never, if the consumer stops first.
    next.catch(() => undefined);
    queued.push(next);
  };
  while (queued.length < depth) askForMore();
  for (;;) {
    const { done, value } = await queued.shift()!;
    if (done) return;
    askForMore();
    yield value;
  }
}

/** Runs `work` on every item, `width` at a time, and gives the results in order. Starts no more after a failure. */
export async function inParallel<T, R>(
  items: readonly T[],
  width: number,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  let next = 0;
  const lane = async () => {
    try {
      for (let index = next++; index < items.length; index = next++) results[index] = await work(items[index]!);
    } catch (error) {
      next = items.length;
      throw error;
    }
  };
  await Promise.all(Array.from({ length: Math.min(width, items.length) }, lane));
  return results;
}
