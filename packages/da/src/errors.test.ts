import { describe, expect, it } from 'vitest';
import {
  Algebra,
  AlgebraMismatchError,
  AlgebraSizeError,
  ArgumentError,
  DomainError,
  flow,
  liftRoot,
  liftRoots,
  real,
  splitDomain,
  splitFlow,
} from '@iod/da';
import { BACKENDS, randomPolynomial } from './testing/polynomials.js';

function refusal(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

describe.each(BACKENDS)('errors (%s)', (backend) => {
  const da = new Algebra({ variables: 6, order: 4, backend });
  const dense = (constant) => randomPolynomial(da, 'x', { constant });

  it.each([
    ['log', -2],
    ['log', 0],
    ['log1p', -1],
    ['sqrt', -1],
    ['sqrt', 0],
    ['cbrt', 0],
    ['abs', 0],
    ['reciprocal', 0],
    ['asin', 1],
    ['acos', 1.5],
    ['acosh', 1],
    ['atanh', -1],
    ['gamma', -3],
    ['exp', 1000],
  ])('%s at %f names the operation and the value', (name, value) => {
    for (const x of [dense(value), da.variable(3, value)]) {
      for (const work of [() => x[name](), () => da.compile(1, ([t]) => [t[name]()])([x])]) {
        const error = refusal(work);
        expect(error).toBeInstanceOf(DomainError);
        expect(error).toMatchObject({ operation: name, value });
        expect(error.message).toMatch(new RegExp(`^${name}: .* ${value}$`));
      }
    }
  });

  it('refuses a division by a zero constant part, and a direction at the origin', () => {
    expect(() => dense(1).div(dense(0))).toThrow(/div: .*1 and 0/);
    expect(() => dense(1).div(0)).toThrow(DomainError);
    expect(() => dense(0).atan2(dense(0))).toThrow(/atan2: no Taylor expansion/);
    expect(() => dense(-1).pow(0.5)).toThrow(/pow: no real value/);
  });

  it('needs no derivatives of a constant', () => {
    expect(da.constant(0).sqrt().terms()).toEqual([]);
    expect(da.constant(1).asin().value).toBe(Math.PI / 2);
  });

  it('never hides an overflow or a NaN, and works on afterwards', () => {
    for (const x of [dense(1), da.variable(0, 1)]) {
      const steep = x.sub(1).mul(1e200).add(1);
      const huge = x.sub(1).mul(1e300).div(x.norms('max')[1]).mul(1.5e8);
      for (const work of [
        () => steep.mul(steep),
        () => steep.square(),
        () => x.div(steep),
        () => steep.sqrt(),
        () => steep.mul(1e200),
        () => steep.div(1e-200),
        () => huge.add(huge),
        () => x.add(NaN),
        () => x.mul(Infinity),
        () => da.compile(1, ([t]) => [t.mul(t).add(t)])([steep]),
      ])
        expect(work).toThrow(DomainError);
      expect(huge.add(x).value).toBe(1);
      expect(
        x
          .mul(x)
          .div(x)
          .sub(x)
          .norms()
          .every((size) => size < 1e-13),
      ).toBe(true);
    }
  });

  it('refuses to mix algebras, even of one shape', () => {
    const other = new Algebra({ variables: 6, order: 4, backend }).variable(0, 1);
    for (const name of ['add', 'sub', 'mul', 'div', 'pow', 'atan2', 'hypot']) {
      expect(refusal(() => dense(1)[name](other))).toBeInstanceOf(AlgebraMismatchError);
      expect(refusal(() => dense(1)[name](other)).operation).toBe(name);
    }
  });

  it('refuses arguments of the wrong kind', () => {
    const x = dense(1);
    for (const work of [
      () => x.add('1'),
      () => x.mul(undefined),
      () => x.evaluate([1]),
      () => x.coefficient([1, -1, 0, 0, 0, 0]),
      () => x.derivative(6),
      () => da.identity([1]),
      () => x + 1,
      () => x.series(() => undefined),
      () => real(1).series(3),
      () => x.truncate(1, 3),
      () => new Algebra({ variables: 0, order: 2 }),
      () => new Algebra({ variables: 2, order: 1.5 }),
    ])
      expect(work).toThrow(ArgumentError);
  });

  it.each([
    [20, 20],
    [1e9, 2],
    [2, 1e9],
    [3, 150],
  ])('refuses %i variables at order %i as too large', (variables, order) => {
    const error = refusal(() => new Algebra({ variables, order, backend }));
    expect(error).toBeInstanceOf(AlgebraSizeError);
    expect(error.message).toMatch(/the limit is \d+/);
  });
});

it('lets a float stand for its number under an operator', () => {
  expect([real(1) < real(2), real(1) + 1, -real(3), `${real(0.5)}`]).toEqual([true, 2, -3, '0.5']);
  expect(JSON.stringify([real(1.5)])).toBe('[1.5]');
});

it('refuses a misspelt option, and names the operation that was called', () => {
  const da = new Algebra({ variables: 1, order: 3 });
  const x = da.variable(0);
  const same = (values) => values;
  for (const [work, message] of [
    [() => x.bound({ ball: { center: [1], radius: 0.1 } }), /^bound: unknown key "center" in a ball/],
    [() => x.bound({ radius: 0.1 }), /"radius" in the options/],
    [() => x.bound({ box: { centre: [0], halfWidth: 0.1 } }), /halfWidth/],
    [() => x.moments('gaussian', { sigma: 0.1 }), /"sigma"/],
    [() => new Algebra({ variables: 1, order: 1, backened: 'wasm' }), /"backened"/],
    [() => flow(same, [1], { to: 1, tolerance: 1e-3 }), /"tolerance"/],
    [() => flow(same, [1], { to: 1, onStep: 3 }), /onStep/],
    [() => splitFlow(same, [x], { to: 1, tolerance: 1, onStep: same }), /"onStep"/],
    [() => splitFlow(same, [1], { to: 1, tolerance: 1 }), /^splitFlow: /],
    [() => splitDomain(da, same, { tolerance: 1, maxPatch: 3 }), /"maxPatch"/],
    [() => splitDomain(da, ([a]) => a, { tolerance: 1 }), /^splitDomain: /],
    [() => liftRoots([2], same, da), /options with an algebra/],
    [() => liftRoot(x), /Newton/],
    [() => liftRoot(1, same), /constant Taylor/],
  ]) {
    expect(refusal(work)).toBeInstanceOf(ArgumentError);
    expect(work).toThrow(message);
  }
});
