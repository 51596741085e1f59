import { Algebra, CancelledError, flow, FlowError, real, splitFlow, TaylorMap } from '@iod/da';
import type { SplitMap, Taylor } from '@iod/da';
import { describe, expect, it } from 'vitest';
import { BACKENDS } from '../testing/polynomials.js';
import { fromPericentre, twoBody } from './testing/kepler.js';

const GRID = Array.from({ length: 21 }, (_, n) => n / 10 - 1).flatMap((a, _, all) => all.map((b) => [a, b]));

function worstError(map: SplitMap | TaylorMap, truth: (delta: number[]) => number[], points = GRID) {
  const errors = points.flatMap((delta) => truth(delta).map((x, i) => Math.abs(map.evaluate(delta)[i] - x)));
  return Math.max(...errors);
}

describe.each(BACKENDS)('splitFlow, %s', (backend) => {
  const da = new Algebra({ variables: 2, order: 6, backend });
  const [r, v] = da.identity([1, 1.1], [0.01, 0.02]);
  const start = [r, da.constant(0), da.constant(0), v];
  const orbitAt = (time: number) => (delta: number[]) =>
    fromPericentre(real(r.evaluate(delta)), real(v.evaluate(delta)), time).map(({ value }) => value);
  const options = { to: 15, tolerance: 1e-6, relativeTolerance: 1e-10, compile: true };

  it.each([15, -15])('holds an orbit to time %d, where one polynomial does not', (to) => {
    const split = splitFlow(twoBody, start, { ...options, to });
    expect(split.converged).toBe(true);
    expect(worstError(split, orbitAt(to))).toBeLessThan(options.tolerance);
    expect(
      worstError(new TaylorMap(flow(twoBody, start, { to, compile: true })), orbitAt(to)),
    ).toBeGreaterThan(1e-3);
  });

  it('does not take halves back to the start', () => {
    let earlyCalls = 0;
    const counted = (state: Taylor[], time: Taylor) => {
      if (time.value < 0.5) earlyCalls++;
      return twoBody(state);
    };
    const loose = { ...options, tolerance: 1e-4, compile: false, verify: false };
    splitFlow(counted, start, { ...loose, maxPatches: 1 });
    const once = earlyCalls;
    expect(splitFlow(counted, start, loose).patches.length).toBeGreaterThan(2);
    expect(earlyCalls).toBe(2 * once);
  });

  it('reaches the end on patches that it may not split, and says so', () => {
    const { to, relativeTolerance, compile } = options;
    const whole = flow(twoBody, start, { to, relativeTolerance, compile });
    for (const [limit, status] of [
      [{ maxPatches: 1 }, 'patch-limit'],
      [{ maxSplits: 0 }, 'depth-limit'],
    ] as const) {
      const { patches } = splitFlow(twoBody, new TaylorMap(start), { ...options, ...limit });
      expect(patches.map((patch) => patch.status)).toEqual([status]);
      expect(patches[0].map!.components.map(String)).toEqual(whole.map(String));
    }
  });

  it('works only within a ball', () => {
    const split = splitFlow(twoBody, start, { ...options, ball: { centre: [0.5, 0.5], radius: 0.4 } });
    const inside = GRID.filter(([a, b]) => Math.hypot(a - 0.5, b - 0.5) <= 0.4);
    expect(split.locate([-1, -1]).status).toBe('outside');
    expect(worstError(split, orbitAt(15), inside)).toBeLessThan(options.tolerance);
  });

  it('fails only the patches that blow up', () => {
    const limits = { to: 2, maxSplits: 4 };
    const split = splitFlow(([x]) => [x.square()], [da.variable(0)], { ...options, ...limits });
    expect(split.converged).toBe(false);
    expect(split.locate([0.9, 0]).error).toBeInstanceOf(FlowError);
    expect(split.locate([-0.5, 0]).status).toBe('converged');
    expect(split.evaluate([-0.5, 0])[0]).toBeCloseTo(-0.25, 5);
  });

  it('sees terms that symmetry hides at the centre', () => {
    const [x, y] = da.identity();
    const split = splitFlow(([, b]) => [b.pow(7), 0], [x, y], { ...options, to: 1 });
    expect(worstError(split, ([a, b]) => [a + b ** 7, b])).toBeLessThan(options.tolerance);
  });

  it('splits in a parameter that is in the state, and refuses one that is not', () => {
    const rate = da.variable(1, 2, 1.5);
    const split = splitFlow(([x, k]) => [x.mul(k).neg(), 0], [da.constant(1), rate], { ...options, to: 2 });
    expect(worstError(split, ([, b]) => [Math.exp(-2 * (2 + 1.5 * b))])).toBeLessThan(options.tolerance);
    expect(() => splitFlow(([x]) => [x.mul(rate)], [da.variable(0)], options)).toThrow(
      /component of the state/,
    );
  });

  it('splits by the nonlinearity index', () => {
    const low = new TaylorMap(start).moveTo(new Algebra({ variables: 2, order: 2, backend }));
    const errors = [0.2, 0.05].map((tolerance) =>
      worstError(
        splitFlow(twoBody, low, { ...options, to: 6, criterion: 'nonlinearity', tolerance }),
        orbitAt(6),
      ),
    );
    expect(errors[1]).toBeLessThan(errors[0] / 4);
  });

  it('can be cancelled', () => {
    expect(() => splitFlow(twoBody, start, { ...options, signal: AbortSignal.abort() })).toThrow(
      CancelledError,
    );
  });
});
