import { expect, it } from 'vitest';
import { AGREEMENT, disagreement } from './agreement.js';
import { flatten, makeJob, prepare } from './jobs.js';

it.each(['mul', 'invert', 'rk4'])('tells a right %s from a wrong one', (work) => {
  const job = makeJob(work, 6, 3);
  const [ours, reference] = ['wasm', 'reference'].map((backend) => flatten(prepare(job, backend)(), job));
  expect(disagreement(job, ours, reference)).toBeLessThan(AGREEMENT);
  for (const wrong of [
    reference.with(-1, reference.at(-1) * 1.001),
    reference.with(5, NaN),
    reference.slice(1),
  ])
    expect(disagreement(job, ours, wrong)).toBeGreaterThan(AGREEMENT);
});
