/** What the engine costs besides its arithmetic: the time to start, and memory. */
import { Algebra } from '@iod/da';
import { inNewProcess } from '../child.js';
import { formatRatio, formatSeconds, startTable } from '../table.js';
import { median, type Plan } from '../timing.js';
import { makeJob } from './jobs.js';

const SHAPES = [
  [2, 4],
  [6, 2],
  [6, 4],
  [8, 4],
  [6, 6],
  [6, 10],
];
const OPERATIONS = 10_000_000;
const READINGS = 5;

export function benchmarkStart({ batches }: Plan): void {
  const print = startTable('From new Algebra to the first product', ['(variables, order)', 'Wall time']);
  for (const [variables, order] of SHAPES) {
    const job = makeJob('mul', variables, order);
    const once = (): number => inNewProcess(new URL('first-product.js', import.meta.url), job);
    print([`(${variables}, ${order})`, formatSeconds(median(Array.from({ length: batches }, once)))]);
  }
}

export function benchmarkMemory(): void {
  const print = startTable('Memory in a loop at (6, 4), nothing freed', [
    'Operations',
    'Resident',
    '÷ first',
  ]);
  const da = new Algebra({ variables: 6, order: 4 });
  const [a, b] = makeJob('mul', 6, 4).operands.map((terms) => da.fromTerms(terms));
  let [x, done, first] = [a, 0, 0];
  for (let reading = 1; reading <= READINGS; reading++) {
    for (; done < (reading * OPERATIONS) / READINGS; done += 4) x = x.mul(a).add(b).div(a).sqrt();
    const resident = process.memoryUsage.rss();
    first ||= resident;
    print([done.toLocaleString('en'), `${(resident / 1e6).toFixed(1)} MB`, formatRatio(resident / first)]);
  }
}
