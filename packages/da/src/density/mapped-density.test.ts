import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  Algebra,
  ArgumentError,
  DomainError,
  gaussianDensity,
  jacobianDeterminant,
  MappedDensity,
  splitDomain,
  TaylorMap,
  uniformDensity,
  type Taylor,
} from '../index.js';

const TURN = 2 * Math.PI;
const polar = ([x, y]: Taylor[]) => [x.hypot(y), y.atan2(x)];
const steps = (low: number, high: number, count: number) =>
  Array.from({ length: count + 1 }, (_, n) => low + ((high - low) * n) / count);
const grid = (xs: number[], ys: number[]) => xs.flatMap((x) => ys.map((y) => [x, y]));
/** Equation (13) of Armellin and Di Lizia. */
const logPolar = ([r, angle]: number[], mean = [5, 4]) =>
  Math.log(r / TURN) - ((r * Math.cos(angle) - mean[0]) ** 2 + (r * Math.sin(angle) - mean[1]) ** 2) / 2;

describe('the polar example of Armellin and Di Lizia', () => {
  const square = grid(steps(3.5, 6.5, 30), steps(2.5, 5.5, 30));
  const input = gaussianDensity({ mean: [5, 4], sigma: 1 });
  const placement = { centre: [5, 4], scale: 1.5 };
  // The determinant of order 9 needs the map at order 10.
  const map = new TaylorMap(polar(new Algebra({ variables: 2, order: 10 }).identity([5, 4], 1.5)));
  const exact = ([x, y]: number[]) => Math.exp(logPolar([Math.hypot(x, y), Math.atan2(y, x)]));
  const worstPercent = (ratio: (x: number[]) => number) =>
    100 * Math.max(...square.map((x) => Math.abs(ratio(x) - 1)));

  it('errs by 1.0 to 1.3e-3 % with the determinant at order 9', () => {
    const density = new MappedDensity(map, input, placement);
    const error = worstPercent((x) => density.at(x).density / exact(x));
    expect(error).toBeGreaterThan(1e-3);
    expect(error).toBeLessThan(1.3e-3);
  });

  it('is good near the centre by the full method, and off by the recomputed 327% in a corner', () => {
    const density = new MappedDensity(map, input, { ...placement, method: 'full' });
    expect(density.at([5.3, 3.8]).density / exact([5.3, 3.8])).toBeCloseTo(1, 6);
    const polynomial = density.polynomials();
    const error = worstPercent(
      ([x, y]) => polynomial.evaluate([(x - 5) / 1.5, (y - 4) / 1.5])[0] / exact([x, y]),
    );
    expect(error).toBeCloseTo(327.28, 1);
  });

  it('gives the density at any r and θ', () => {
    const density = new MappedDensity(map, input, placement);
    for (const y of grid([5.5, 6.4, 7.5], [0.55, 0.67, 0.8]))
      expect(density.logDensity(y)).toBeCloseTo(logPolar(y), 4);
  });
});

describe('a split map', () => {
  // It straddles θ = ±π.
  const mean = [-7, 0.3];
  const da = new Algebra({ variables: 2, order: 6 });
  const exact = (delta: Taylor[]) => polar(delta.map((x, v) => x.mul(4.5).add(mean[v])));
  const split = splitDomain(da, exact, { tolerance: 1e-7 });
  const options = { centre: mean, scale: 4.5, periods: [0, TURN] };
  const density = new MappedDensity(split, gaussianDensity({ mean, sigma: 1 }), options);

  it('matches the closed form on patches and on their seams, a turn away too', () => {
    expect(split.patches.length).toBeGreaterThan(20);
    for (const [dx, dy] of grid(steps(-4.5, 4.5, 16), steps(-4.5, 4.5, 16))) {
      const [x, y] = [mean[0] + dx, mean[1] + dy];
      const point = [Math.hypot(x, y), Math.atan2(y, x) + 2 * TURN];
      expect(density.logDensity(point)).toBeCloseTo(logPolar(point, mean), 4);
      expect(density.at([x, y]).logDensity).toBeCloseTo(logPolar(point, mean), 4);
    }
  });

  it('integrates to 1', () => {
    const points = grid(steps(2.5, 11.5, 18), steps(2.2, 4, 30));
    expect(points.reduce((sum, y) => sum + density.density(y), 0) * 0.5 * 0.06).toBeCloseTo(1, 3);
  });

  it('samples in bulk, by seed, with the density of each draw', () => {
    const samples = density.sample(20_000, 3);
    expect(density.sample(5, 3).outputs).toEqual(samples.outputs.slice(0, 10));
    expect(density.sample(5, 4).outputs).not.toEqual(samples.outputs.slice(0, 10));
    for (let n = 0; n < 200; n++) {
      expect(samples.output(n)[0]).toBeCloseTo(Math.hypot(...samples.input(n)), 6);
      expect(samples.logDensities[n]).toBeCloseTo(logPolar(samples.output(n), mean), 4);
    }
    // The mean square of a Rice distribution is |mean|² + 2σ².
    const moments = samples.moments();
    expect(Math.abs(moments.mean[0] ** 2 + moments.covariance[0][0] - 51.09)).toBeLessThan(0.4);
  });

  it('evaluates many points as it does one', () => {
    const points = grid(steps(-1.1, 1.1, 9), steps(-1, 1, 8));
    const values = split.evaluateMany(Float64Array.from(points.flat()));
    points.flatMap((point) => split.evaluate(point)).forEach((x, n) => expect(values[n]).toBeCloseTo(x, 11));
    expect(split.evaluateMany(new Float64Array(0))).toHaveLength(0);
  });

  it('uses the exact function where patches did not converge, and counts draws that have no value', () => {
    const line = new Algebra({ variables: 1, order: 3 });
    const root = ([x]: Taylor[]) => [x.add(0.5).sqrt()];
    const coarse = splitDomain(line, root, { tolerance: 1e-9, maxPatches: 2 });
    const samples = new MappedDensity(coarse, uniformDensity([[-1, 1]]), { exact: root }).sample(2000);
    expect(Math.abs(samples.lost - 500)).toBeLessThan(80);
    samples.outputs.forEach((y, n) => expect(Math.exp(samples.logDensities[n])).toBeCloseTo(y, 10));
  });

  it('adds the two sides of a fold, and refuses one inside a patch', () => {
    const line = new Algebra({ variables: 1, order: 4 });
    const halves = splitDomain(line, ([x]) => [x.cos()], { tolerance: 1e-7 });
    const input = uniformDensity([[-1, 1]]);
    expect(new MappedDensity(halves, input).density([Math.cos(0.7)])).toBeCloseTo(1 / Math.sin(0.7), 4);
    const whole = new MappedDensity(new TaylorMap([line.variable(0).cos()]), input);
    expect(() => whole.density([0.9])).toThrow(DomainError);
  });
});

describe('inputs', () => {
  const da = new Algebra({ variables: 2, order: 2 });
  const identity = new TaylorMap(da.identity());

  it('keeps a correlated Gaussian in any units, and its far tail', () => {
    const [s, t, rho] = [1e6, 1e-7, 0.9];
    const covariance = [
      [s * s, rho * s * t],
      [rho * s * t, t * t],
    ];
    const map = new TaylorMap(da.identity([0, 0], [s, t]));
    const density = new MappedDensity(map, gaussianDensity({ covariance }), { scale: [s, t] });
    const expected = -Math.log(TURN * s * t * Math.sqrt(0.19)) - (2500 + 2 * 0.9 * 500 + 100) / 0.38;
    expect(density.logDensity([50 * s, -10 * t])).toBeCloseTo(expected, 6);
    const moments = density.sample(40_000).moments();
    expect(Math.abs(moments.covariance[0][1] / (s * t) - rho)).toBeLessThan(0.03);
    expect(Math.abs(moments.kurtosis()[0] - 3)).toBeLessThan(0.1);
  });

  it('samples a density that is only a function', () => {
    const triangle = {
      logDensity: ([x, y]: readonly number[]) => Math.log(x > 0 && y > 0 && x + y < 1 ? 2 : 0),
    };
    const samples = new MappedDensity(identity, triangle).sample(8000);
    expect(Math.abs(samples.moments().mean[0] - 1 / 3)).toBeLessThan(0.02);
    const { densities } = samples.marginal(0, { bins: 4, range: [0, 1] });
    [1.75, 1.25, 0.75, 0.25].forEach((height, n) =>
      expect(Math.abs(densities[n] - height)).toBeLessThan(0.12),
    );
  });

  it.each([
    ['thin', [0.3, 0.3, 0.3, 3e-4, 3e-4, 3e-4]],
    ['far wider than the domain', [300, 300, 300, 1, 1, 1]],
  ])('samples such a density when it is %s, and slanted', (_, sigma) => {
    const { logDensity } = gaussianDensity({ sigma });
    const slanted = (x: readonly number[]) => x.map((each, v) => (v < 3 ? each : each - x[v - 3]));
    const map = new TaylorMap(new Algebra({ variables: 6, order: 1 }).identity());
    const samples = new MappedDensity(map, { logDensity: (x) => logDensity(slanted(x)) }).sample(2000);
    const { mean, covariance } = samples.moments();
    for (const v of [0, 1, 2]) {
      expect(Math.abs(mean[v] / sigma[v])).toBeLessThan(0.15);
      expect(Math.abs(Math.sqrt(covariance[v][v]) / sigma[v] - 1)).toBeLessThan(0.1);
    }
  });

  it('bins two outputs, x first', () => {
    const input = uniformDensity([
      [0, 1],
      [0, 2],
    ]);
    const samples = new MappedDensity(identity, input).sample(20_000);
    const { counts, densities, xEdges } = samples.histogram2d(0, 1, { bins: 2, range: [0, 2] }, { bins: 3 });
    expect(xEdges).toEqual([0, 1, 2]);
    expect(counts[1]).toEqual([0, 0, 0]);
    expect(counts[0].reduce((a, b) => a + b)).toBe(20_000);
    for (const height of densities[0]) expect(Math.abs(height - 0.5)).toBeLessThan(0.02);
  });

  it('refuses bad ones', () => {
    const unit = gaussianDensity({ sigma: [1, 1] });
    const singular = [
      [1, 1],
      [1, 1],
    ];
    for (const call of [
      () => gaussianDensity({ covariance: singular }),
      () => gaussianDensity({ covariance: [[-1]] }),
      () => gaussianDensity({ sigma: 1 }),
      () => gaussianDensity({ sigma: [0] }),
      () => uniformDensity([[1, 1]]),
      () => new MappedDensity(identity, gaussianDensity({ sigma: [1] })),
      () => new MappedDensity(identity, { logDensity: () => NaN }),
      () => new MappedDensity(new TaylorMap([da.variable(0)]), unit),
      () => new MappedDensity(identity, { logDensity: () => 0 }, { method: 'full' }).at([0, 0]),
      () => new MappedDensity(identity, unit).sample(1e9),
      () => new MappedDensity(identity, unit).sample(9).marginal(0, { range: [1, 0] }),
    ])
      expect(call).toThrow(ArgumentError);
  });
});

it('multiplies determinants under composition', () => {
  const da = new Algebra({ variables: 2, order: 4 });
  const [x, y] = da.identity();
  const weight = fc.double({ min: -2, max: 2, noNaN: true }).map((w) => Math.round(w * 64) / 64);
  const mapOf = ([a, b, c]: number[]) =>
    new TaylorMap([x.mul(a).add(y.square().mul(b)).add(y), x.mul(y).mul(c).add(x.sin())]);
  const maps = fc.array(weight, { minLength: 3, maxLength: 3 }).map(mapOf);
  fc.assert(
    fc.property(maps, maps, (outer, inner) => {
      const product = jacobianDeterminant(outer).compose(inner).mul(jacobianDeterminant(inner)).truncate(3);
      return Math.max(...jacobianDeterminant(outer.compose(inner)).sub(product).norms()) < 1e-10;
    }),
    { seed: 1, numRuns: 30 },
  );
});
