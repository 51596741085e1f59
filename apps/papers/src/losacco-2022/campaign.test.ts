import { DEGREE, fromKeplerian } from '@iod/astro';
import { expect, test } from 'vitest';
import { quantile } from '../statistics.js';
import { upperQuartiles } from './columns.js';
import { ELEMENTS, errorsOf, halfWidthsOf, holds } from './elements.js';
import { choosePasses, classSizes } from './passes.js';
import { TABLE_1 } from './printed.js';
import { observe, runDaiod, type Trial } from './trial.js';

const orbit = { a: 7000, e: 0.01, i: 1, raan: 359.9 * DEGREE, argp: 1, nu: 1 };

test('errors are in km and degrees, the short way round', () => {
  const other = fromKeplerian({ ...orbit, a: 6990, raan: 0.1 * DEGREE, argp: 1.5, nu: 0.5 + DEGREE });
  const { a, e, i, raan, u } = errorsOf(other, fromKeplerian(orbit));
  expect([a, e, i, raan, u]).toEqual([10, 0, 0, 0.2, 1].map((value) => expect.closeTo(value, 7)));
});

test('a bound is half the width, and an open end holds anything', () => {
  const bounds = { a: [6900, null], e: [0, 0.02], i: [0.9, 1.1], raan: [0, 2 * DEGREE], u: [0, 1] } as const;
  expect(halfWidthsOf(bounds)).toMatchObject({ a: Infinity, e: 0.01, raan: 1 });
  expect(holds(bounds, fromKeplerian(orbit))).toBe(true);
  expect(holds(bounds, fromKeplerian({ ...orbit, e: 0.03 }))).toBe(false);
});

test('the columns are cumulative', () => {
  const trials = [1, 1, 3, 5].map((arcClass) => ({ arcClass }) as Trial);
  expect(upperQuartiles(trials, ({ arcClass }) => arcClass)).toEqual([undefined, 1, 1, 2, 2]);
});

test("passes with the paper's mix of lengths give errors like its Table 1", () => {
  expect(classSizes(2000)).toEqual([341, 345, 366, 453, 288, 207]);
  const passes = choosePasses(120, 1);
  const counts = classSizes(120).map((_, n) => passes.filter(({ arcClass }) => arcClass === n).length);
  expect(counts).toEqual(classSizes(120));

  const runs = passes
    .filter(({ arcClass }) => arcClass < 5)
    .map((pass) => runDaiod(observe(pass)(2), pass.state, false));
  for (const element of ELEMENTS) {
    const errors = runs.map(({ error }) => error[element]);
    const ratio = quantile(errors, 0.75)! / TABLE_1[element][2].error[4];
    expect(ratio, element).toBeGreaterThan(0.5);
    expect(ratio, element).toBeLessThan(1.5);
  }
});
