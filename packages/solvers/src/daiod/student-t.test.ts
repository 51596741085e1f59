import { expect, it } from 'vitest';
import { studentQuantile } from './student-t.js';

it.each([0.01, 0.5, 0.95, 0.999999])('has the closed forms of one and two degrees at %d', (p) => {
  expect(studentQuantile(p, 1) / Math.tan((Math.PI * p) / 2)).toBeCloseTo(1, 8);
  expect(studentQuantile(p, 2) / (p * Math.sqrt(2 / (1 - p * p)))).toBeCloseTo(1, 8);
});

it.each([
  [0.95, 3, 3.182],
  [0.95, 10, 2.228],
  [0.99, 5, 4.032],
  [0.99, 30, 2.75],
  [0.999, 7, 5.408],
  [0.95, 120, 1.98],
  [0.95, 1e6, 1.96],
])('gives the tabulated value at %d with %d degrees', (p, freedom, expected) => {
  expect(studentQuantile(p, freedom)).toBeCloseTo(expected, 3);
});
