import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inOrder } from './in-order.js';

const WINDOW = { running: 3, held: 5, sizeOf: () => 1 };

async function* counting(count: number) {
  for (let index = 0; index < count; index++) yield index;
}

it('keeps the order and the window, however long each item takes', async () => {
  const delays = fc.array(fc.nat(12), { maxLength: 30 });
  const property = fc.asyncProperty(delays, async (turns) => {
    const results: number[] = [];
    let running = 0;
    async function run(index: number) {
      running++;
      const fits = running <= WINDOW.running && index - results.length <= WINDOW.running + WINDOW.held;
      for (let turn = 0; turn < turns[index]; turn++) await setImmediate();
      running--;
      return fits ? index : NaN;
    }
    for await (const result of inOrder(counting(turns.length), run, WINDOW)) results.push(result);
    expect(results).toEqual(turns.map((_, index) => index));
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

it('goes on past a slow item', async () => {
  let release = () => {};
  const slow = new Promise<number>((done) => (release = () => done(0)));
  const run = async (index: number) => (index === 0 ? slow : (index === 5 && release(), index));
  expect(await inOrder(counting(9), run, WINDOW).next()).toEqual({ done: false, value: 0 });
});

it('gives what it has while the source waits, and before the source throws', async () => {
  let fail = () => {};
  async function* source() {
    yield 1;
    await new Promise<void>((done) => (fail = done));
    throw new Error('broken');
  }
  const results = inOrder(source(), (item) => setImmediate(item), WINDOW);
  expect((await results.next()).value).toBe(1);
  fail();
  await expect(results.next()).rejects.toThrow('broken');
});
