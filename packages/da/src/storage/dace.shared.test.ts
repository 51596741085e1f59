import { readFileSync } from 'node:fs';
import { Algebra, formatDace, parseDace, TaylorMap } from '@iod/da';
import { expect, it } from 'vitest';
import { expectClose } from '../testing/polynomials.js';

const read = (name: string) =>
  readFileSync(new URL(`../../../../../shared/reference/${name}`, import.meta.url), 'utf8');
/** DACE lists the terms of one degree in an order of its own. */
const unnumbered = (text: string) =>
  text
    .split('\n')
    .map((line) => line.slice(6))
    .sort();

it('reads a polynomial that DACE wrote, and writes the same lines', () => {
  const text = read('dace-scalar.txt');
  const [polynomial] = parseDace(text);
  const [x, y, z] = polynomial.algebra.identity();
  expectClose(polynomial, x.add(y.mul(2)).add(0.5).sin().mul(z.exp()).mul(1e-5), 1e-15);
  expect(unnumbered(formatDace(polynomial))).toEqual(unnumbered(text));
});

it('reads a vector that DACE wrote, and writes the same bytes', () => {
  const text = read('dace-vector.txt');
  const components = parseDace(text, new Algebra({ variables: 3, order: 4 }));
  expect(components.map(String)).toEqual(['7000 + d0*d1', '0', '-3 + 1e-120*d2']);
  expect(formatDace(new TaylorMap(components))).toBe(text);
});
