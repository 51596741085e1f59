import { describe, expect, it } from 'vitest';
import { Algebra, DomainError, liftRoot, liftRoots, real, SingularMapError, TaylorMap } from '@iod/da';
import { BACKENDS, expectClose, randomComponents, randomPolynomial } from '../testing/polynomials.js';

const SHAPES = [
  [1, 1],
  [1, 12],
  [2, 9],
  [3, 2],
  [3, 5],
  [5, 3],
  [6, 4],
  [4, 7],
  [2, 24],
  [4, 11],
];

/** Composition as its definition reads. */
function substitute(outer, inner) {
  const powers = inner.map((x) => Array.from({ length: x.order + 1 }, (_, k) => x.pow(k)));
  return outer
    .terms()
    .map(([exponents, value]) =>
      exponents
        .map((k, v) => powers[v][k])
        .reduce((a, b) => a.mul(b))
        .mul(value),
    )
    .reduce((a, b) => a.add(b), outer.constant(0));
}

describe.each(BACKENDS)('maps (%s)', (backend) => {
  it.each(SHAPES)('composes and inverts in %i variables at order %i', (variables, order) => {
    const da = new Algebra({ variables, order, backend });
    const outer = new TaylorMap(randomComponents(da, 'outer', 3));
    for (const constant of [0, 0.25]) {
      const inner = randomComponents(da, 'inner', constant);
      outer
        .compose(inner)
        .components.forEach((component, i) =>
          expectClose(component, substitute(outer.components[i], inner), 1e-11),
        );
    }
    const inverse = outer.invert();
    outer
      .compose(inverse)
      .components.forEach((component, v) => expectClose(component, da.variable(v, 3), 1e-14, 1));
    inverse
      .compose(outer.components.map((x) => x.sub(3)))
      .components.forEach((component, v) => expectClose(component, da.variable(v), 1e-14, 1));
  });

  it.each([1, 2, 3, 7, 13])('composes %i sparse, constant or dense outputs', (count) => {
    const da = new Algebra({ variables: 4, order: 4, backend });
    const outer = Array.from({ length: count }, (_, i) =>
      randomPolynomial(da, i, { density: [0.05, 0, 1][i % 3] }),
    );
    const inner = [da.variable(2), da.constant(0.5), ...randomComponents(da, 'inner').slice(2)];
    new TaylorMap(outer)
      .compose(inner)
      .components.forEach((component, i) => expectClose(component, substitute(outer[i], inner), 1e-13, 1));
  });

  it('inverts polar coordinates to their closed form', () => {
    const da = new Algebra({ variables: 2, order: 9, backend });
    const [x, y] = da.identity([5, 4]);
    const polar = new TaylorMap([x.hypot(y), y.atan2(x)]);
    const [r, angle] = da.identity(polar.constants());
    const [dx, dy] = polar.invert().components;
    expectClose(dx.add(5), r.mul(angle.cos()), 1e-9);
    expectClose(dy.add(4), r.mul(angle.sin()), 1e-9);
    expect(polar.jacobian()[1][0]).toBeCloseTo(-4 / 41, 15);
    expect(polar.evaluate([0.1, -0.2])[0]).toBeCloseTo(Math.hypot(5.1, 3.8), 13);
  });

  it('gives the identity to 1e-11 for an orbit in km and km/s', () => {
    const da = new Algebra({ variables: 6, order: 5, backend });
    let state = da.identity([7000, 300, -1200, 0.4, 6.9, 2.8]);
    for (let step = 0; step < 20; step++) {
      const position = state.slice(0, 3).map((x, i) => x.add(state[3 + i].mul(30)));
      const pull = position[0]
        .hypot(position[1], position[2])
        .pow(-3)
        .mul(-398600.4418 * 30);
      state = [...position, ...position.map((x, i) => state[3 + i].add(x.mul(pull)))];
    }
    const map = new TaylorMap(state);
    map
      .compose(map.invert())
      .components.forEach((component, v) =>
        expectClose(component.sub(state[v].value), da.variable(v), 1e-11, 1),
      );
  });

  it('calls a map singular by its rank, not by its units', () => {
    const da = new Algebra({ variables: 2, order: 3, backend });
    const [x, y] = da.identity(undefined, [1e-20, 1e20]);
    const inverse = new TaylorMap([x.add(y).mul(1e30), x.sub(y).mul(1e-30)]).invert();
    expect(inverse.components[0].coefficient([0, 1]) / 0.5e50).toBeCloseTo(1, 14);
    expect(() => new TaylorMap([x.add(y), x.add(y).mul(0.3).add(x.square())]).invert()).toThrow(
      SingularMapError,
    );
    expect(() => new TaylorMap([x, y.square()]).invert()).toThrow(/invert: the linear part is singular/);
    expect(() => new TaylorMap([x]).invert()).toThrow(/must be square/);
  });

  it('sees that a sparse linear part is singular, in extreme units too', () => {
    const delta = new Algebra({ variables: 5, order: 1, backend }).identity(undefined, [1, 1, 1, 1, 0.01]);
    const [a, b, c, d, e] = delta;
    const components = [c.mul(4).sub(d).add(e).mul(1e25), b.add(c).neg(), b, c.mul(1e-10), a];
    expect(() => new TaylorMap(components).invert()).toThrow(SingularMapError);
  });

  it('solves a parametric equation: the Catalan numbers from x = 1 + p·x²', () => {
    const da = new Algebra({ variables: 2, order: 7, backend });
    const [p, x] = da.identity([0, 1]);
    const equation = new TaylorMap([x.sub(p.mul(x.square()))]);
    const catalan = [1, 2, 5, 14, 42, 132, 429].map((value, k) => [[k + 1, 0], value]);
    expectClose(equation.solveFor([1]).components[0], catalan, 1e-14);
    const inverse = equation.partialInvert([1]);
    expectClose(inverse.components[0], p, 0);
    expectClose(equation.compose(inverse).components[0], x, 1e-11, 1);
  });

  it("lifts a root of Kepler's equation to Lagrange's series", () => {
    const da = new Algebra({ variables: 1, order: 3, backend });
    const [mean, e] = [0.8, da.variable(0)];
    const sin = (k) => Math.sin(k * mean);
    const series = [mean, sin(1), sin(2) / 2, (3 * sin(3) - sin(1)) / 8].map((value, k) => [[k], value]);
    const residual = (x) => x.sub(x.sin().mul(e)).sub(mean);
    expectClose(
      liftRoot(e.constant(mean), (x) => x.sub(residual(x).div(x.cos().mul(e).neg().add(1)))),
      series,
      1e-14,
    );
    expectClose(liftRoots([mean], ([x]) => [residual(x)], { algebra: da })[0], series, 1e-14);
    expect(liftRoot(real(mean), (x) => x.add(1)).value).toBe(mean);
  });

  it('lifts the root of a system, and refuses a point that is none', () => {
    const da = new Algebra({ variables: 2, order: 6, backend });
    const [x, y] = da.identity([3000, 4000], 100);
    const residual = ([r, angle]) => [r.mul(angle.cos()).sub(x), r.mul(angle.sin()).sub(y)];
    const [r, angle] = liftRoots([5000, Math.atan2(4, 3)], residual, { algebra: da });
    expectClose(r, x.hypot(y), 1e-11);
    expectClose(angle, y.atan2(x), 1e-11);
    expect(() => liftRoots([1], ([t]) => [t.cos().add(x)], { algebra: da })).toThrow(DomainError);
  });

  it('never returns a lift that has only half converged', () => {
    const da = new Algebra({ variables: 1, order: 4, backend });
    const p = da.variable(0, 4, 0.5);
    const residual = ([x]) => [x.square().sub(p)];
    for (const start of [2.01, 3])
      expectClose(liftRoots([start], residual, { algebra: da })[0], p.sqrt(), 1e-13, 1);
    expect(() => liftRoots([4], residual, { algebra: da })).toThrow(/does not settle/);
    expect(() => liftRoot(p.constant(30), (x) => x.add(p.div(x)).div(2))).toThrow(/30 is not a root/);
    // Ill conditioned, and x² + p = 0 has no real root.
    const rootless = ([x, y]) => [
      x.add(y).sub(2),
      x
        .add(y)
        .sub(2)
        .add(x.square().add(p.div(40)).mul(1e-8)),
    ];
    expect(() => liftRoots([1.3, 0.7], rootless, { algebra: da })).toThrow(DomainError);
  });

  it('lifts a root through a residual that loses digits', () => {
    const da = new Algebra({ variables: 1, order: 4, backend });
    const p = da.variable(0, 2, 0.5);
    const large = p.exp().mul(1e4);
    const residual = ([x]) => [x.square().add(large.mul(x)).sub(p).sub(large.mul(x))];
    expectClose(liftRoots([Math.SQRT2], residual, { algebra: da })[0], p.sqrt(), 1e-9, 1);
  });

  it('takes numbers as constants, and unknowns in a typed array', () => {
    const [u, v] = new Algebra({ variables: 2, order: 2, backend }).identity();
    const map = new TaylorMap([1, u.mul(v).add(u)]);
    expect(map.compose([v, 2]).components.map(String)).toEqual(['1', '3*d1']);
    expect(String(new TaylorMap([u.mul(2.5).sub(v)]).solveFor(Int32Array.of(0)).components[0])).toBe(
      '0.4*d1',
    );
  });
});
