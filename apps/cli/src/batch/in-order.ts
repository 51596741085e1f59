/** How much `inOrder` may have in hand. */
export interface Window<Result> {
  /** Items begun and not finished. */
  readonly running: number;
  /** The total size of finished results that wait behind a slow one. */
  readonly held: number;
  readonly sizeOf: (result: Result) => number;
}

/**
 * Runs many items at once, and gives each result as soon as all before it are given, even while the source is
 * waiting for more. `run` must not reject. If the source throws, the results in hand come first.
 */
export async function* inOrder<Item, Result>(
  items: AsyncIterator<Item>,
  run: (item: Item) => Promise<Result>,
  window: Window<Result>,
): AsyncGenerator<Result> {
  const queue: { finished?: { result: Result } }[] = [];
  let [running, held, isReading, isDry] = [0, 0, false, false];
  let fault: { error: unknown } | undefined;
  let wake = (): void => undefined;

  function start(item: Item): void {
    const slot: (typeof queue)[number] = {};
    queue.push(slot);
    running++;
    void run(item).then((result) => {
      slot.finished = { result };
      running--;
      held += window.sizeOf(result);
      wake();
    });
  }
  async function read(): Promise<void> {
    isReading = true;
    try {
      const next = await items.next();
      if (next.done) isDry = true;
      else start(next.value);
    } catch (error) {
      [isDry, fault] = [true, { error }];
    }
    isReading = false;
    wake();
  }

  while (!isDry || queue.length > 0) {
    if (!isDry && !isReading && running < window.running && held < window.held) void read();
    const finished = queue[0]?.finished;
    if (finished) {
      queue.shift();
      held -= window.sizeOf(finished.result);
      yield finished.result;
    } else await new Promise<void>((done) => (wake = done));
  }
  if (fault) throw fault.error;
}
