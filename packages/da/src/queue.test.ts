import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PriorityQueue } from './queue.js';

it('gives up the lowest key first, through any mix of pushes and pops', () => {
  const property = fc.property(
    fc.array(fc.option(fc.integer({ min: -9, max: 9 })), { size: 'medium' }),
    (steps) => {
      const queue = new PriorityQueue<number>();
      const sorted: number[] = [];
      for (const key of steps) {
        if (key === null) expect(queue.pop()).toBe(sorted.shift());
        else {
          queue.push(key, key);
          sorted.push(key);
          sorted.sort((a, b) => a - b);
        }
        expect([queue.length, queue.peek()]).toEqual([sorted.length, sorted[0]]);
      }
    },
  );
  fc.assert(property, { seed: 1 });
});
