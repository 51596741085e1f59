import { Algebra, AlgebraMismatchError, ArgumentError, CancelledError, DomainError } from '@iod/da';
import { flow, FlowError, real, type Real, type Scalar, type StepOptions, type Taylor } from '@iod/da';
import { describe, expect, it } from 'vitest';
import { BACKENDS, expectClose } from '../testing/polynomials.js';
import { fromPericentre, twoBody } from './testing/kepler.js';

const oscillator = <T extends Scalar<T>>([x, v]: T[]) => [v, x.neg()];
const values = (state: readonly Real[]) => state.map(({ value }) => value);

function failure(run: () => unknown): FlowError {
  try {
    run();
  } catch (error) {
    if (error instanceof FlowError) return error;
    throw error;
  }
  throw new Error('it did not fail');
}

describe('flow in floats', () => {
  it.each([40, -40])('follows an eccentric orbit to time %d', (to) => {
    const wanted = values(fromPericentre(real(0.2), real(3), to));
    values(flow(twoBody, [0.2, 0, 0, 3], { to })).forEach((x, i) => expect(x).toBeCloseTo(wanted[i], 8));
  });

  it('gives the field the time, and takes numbers as derivatives', () => {
    const [x, y] = flow((_, t) => [t.cos(), 2], [0, 0], { from: 10, to: 3 });
    expect(x.value).toBeCloseTo(Math.sin(3) - Math.sin(10), 11);
    expect(y.value).toBeCloseTo(-14, 12);
  });

  it('loses nothing to a late start', () => {
    const [x] = flow(oscillator, [1, 0], { from: 1e12, to: 1e12 + 10 });
    expect(x.value).toBeCloseTo(Math.cos(10), 10);
  });

  it('keeps to the longest step, and ends exactly', () => {
    const times = [0];
    flow(oscillator, [1, 0], { to: -0.7, maxStep: 0.05, onStep: (_, time) => times.push(time) });
    expect(times.at(-1)).toBe(-0.7);
    times.slice(1).forEach((time, n) => expect(times[n] - time).toBeLessThan(0.05 + 1e-15));
    expect(values(flow(oscillator, [1, 2], { from: 3, to: 3 }))).toEqual([1, 2]);
  });

  it('takes steps in proportion to the eighth root of the tolerance', () => {
    const count = (tolerance: number) => {
      let steps = 0;
      const options = { to: 200, relativeTolerance: 0, absoluteTolerance: tolerance, onStep: () => steps++ };
      flow(oscillator, [1, 0], options);
      return steps;
    };
    expect(count(1e-14) / count(1e-6) / 10).toBeCloseTo(1, 0.6);
  });

  it('stops at a singularity and at the cap, and says when', () => {
    const blowUp = failure(() => flow(([x]) => [x.square()], [1], { to: 2 }));
    expect(blowUp.reason).toBe('singular');
    expect(blowUp.value).toBeCloseTo(1, 9);
    const fall = failure(() => flow(twoBody, [1, 0, 0, 0], { to: 2 }));
    expect(fall.value).toBeCloseTo(Math.PI / Math.sqrt(8), 9);
    expect(failure(() => flow(([x]) => [x.log()], [-1], { to: 1 })).value).toBe(0);
    expect(failure(() => flow((_, t) => [t.neg().sqrt()], [0], { to: 1 })).reason).toBe('singular');
    expect(failure(() => flow(oscillator, [1, 0], { to: 1e9, maxSteps: 50 })).reason).toBe('step-limit');
  });

  it('can be cancelled', () => {
    const controller = new AbortController();
    const options = { to: 1e9, signal: controller.signal, onStep: () => controller.abort() };
    expect(() => flow(oscillator, [1, 0], options)).toThrow(CancelledError);
  });

  it.each<Partial<StepOptions>>([
    { to: undefined },
    { to: Infinity },
    { from: NaN },
    { relativeTolerance: -1 },
    { absoluteTolerance: 0 },
    { absoluteTolerance: [1] },
    { maxStep: 0 },
    { initialStep: -1 },
    { maxSteps: 1.5 },
  ])('refuses %o', (options) => {
    expect(() => flow(oscillator, [1, 0], { to: 1, ...options })).toThrow(ArgumentError);
  });

  it('refuses a bad state or field', () => {
    expect(() => flow(oscillator, [], { to: 1 })).toThrow(ArgumentError);
    expect(() => flow(oscillator, [NaN, 0], { to: 1 })).toThrow(DomainError);
    expect(() => flow(([x]) => [x], [1, 0], { to: 1 })).toThrow(/2 derivatives/);
    expect(() => flow(() => ['1' as never], [1], { to: 1 })).toThrow(ArgumentError);
    const [a, b] = [1, 2].map(() => new Algebra({ variables: 1, order: 1 }).variable(0));
    expect(() => flow(oscillator, [a, b], { to: 1 })).toThrow(AlgebraMismatchError);
  });
});

describe.each(BACKENDS.flatMap((backend) => [false, true].map((compile) => ({ backend, compile }))))(
  'flow of polynomials, $backend, compile: $compile',
  ({ backend, compile }) => {
    const da = new Algebra({ variables: 2, order: 6, backend });

    it.each([1e-2, 100])("matches Kepler's equation in every degree, with δ scaled by %d", (scale) => {
      const [r, v] = da.identity([1, 1.2], scale);
      const end = flow(twoBody, [r, 0, 0, v], { to: 12, compile });
      fromPericentre(r, v, 12).forEach((wanted, i) => expectClose(end[i], wanted, 1e-9));
    });

    it('controls the higher orders where the constant part stands still', () => {
      const x = da.variable(0);
      const [end] = flow(([y]) => [y.mul(y.neg().add(1))], [x], { to: 3, compile });
      expectClose(end, x.mul(Math.exp(3)).div(x.mul(Math.expm1(3)).add(1)), 1e-11);
    });

    it('expands in a parameter that the field closes over, backwards', () => {
      const [rate, start] = da.identity([2, 1], 0.5);
      const [x] = flow(([y], t) => [y.mul(rate).mul(t.cos())], [start], {
        from: 1,
        to: -2,
        compile,
      });
      expectClose(x, start.mul(rate.mul(Math.sin(-2) - Math.sin(1)).exp()), 1e-9);
    });

    it('shortens a step whose stages leave the domain of the field', () => {
      const start = da.variable(0, 1, 0.1);
      const [x] = flow(([y]) => [y.sqrt().square().neg()], [start], { to: 8, initialStep: 8, compile });
      expect(x.gradient()[0]).toBeCloseTo(0.1 * Math.exp(-8), 11);
    });

    it('stops at a singularity', () => {
      const options = { to: 2, compile, relativeTolerance: 1e-9 };
      const error = failure(() => flow(([x]) => [x.square()], [da.variable(0, 1, 0.1)], options));
      expect(error.value).toBeCloseTo(1, 6);
    });
  },
);

it("compile: 'keep' traces a field once for each algebra, and compile: true every time", () => {
  let calls = 0;
  const decay = ([x]: Taylor[]) => (calls++, [x.neg()]);
  const callsOf = (algebra: Algebra, compile: true | 'keep') => {
    calls = 0;
    const [end] = flow(decay, algebra.identity([2]), { to: 1, initialStep: 0.1, compile });
    expect(end.evaluate([0.5])).toBeCloseTo(2.5 / Math.E, 10);
    return calls;
  };
  const [a, b] = [2, 3].map((order) => new Algebra({ variables: 1, order }));
  expect([callsOf(a, 'keep'), callsOf(a, 'keep'), callsOf(b, 'keep'), callsOf(a, true)]).toEqual([
    13, 0, 13, 13,
  ]);
});
