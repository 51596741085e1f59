import { toEquinoctial, type State } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { determinant, Samples } from '@iod/da';
import { Matrix } from 'ml-matrix';
import type { OrbitDensity, OrbitSet } from '../index.js';
import { evenNormals } from '../numerics/normal-points.js';
import { normals } from './simulate.js';

/** States from the float solver, at independent draws of the measurements. */
export function floatSolutions(set: OrbitSet, count: number) {
  const normal = normals(7);
  return Array.from({ length: count }, () => set.model.solve(Array.from({ length: 6 }, normal))!);
}

/**
 * The integral of a density over its coordinates. They are cut up by a map that is near the set's own but owes
 * nothing to its determinant: the density's points at a linear change of z, with volumes by finite differences.
 */
export function integralOf(density: OrbitDensity, points = 256) {
  const WIDER = 1.05;
  const step = 1e-3;
  const terms = evenNormals(points).map((normal) => {
    const z = normal.map((x) => x * WIDER);
    const at = (v: number, by: number) => density.at(z.map((x, k) => (k === v ? x + by : x))).outputs;
    const columns = z.map((_, v) =>
      Matrix.rowVector(at(v, step))
        .sub([at(v, -step)])
        .to1DArray(),
    );
    const volume = Math.abs(determinant(columns).value) * (WIDER / (2 * step)) ** 6;
    const weight = Math.exp(normal.reduce((sum, x) => sum + x * x, 0) / 2) * (2 * Math.PI) ** 3;
    return density.density(at(0, 0)) * volume * weight;
  });
  return terms.reduce((sum, term) => sum + term) / points;
}

/** χ² per degree of freedom between the histograms of equinoctial samples and of states: each marginal, and p by L. */
export function histogramDistance(samples: Samples, states: State[]) {
  const { mean } = samples.moments();
  const outputs = samples.outputs.map((x, n) => (n % 6 === 5 ? wrapAngle(x, mean[5]) : x));
  const mapped = new Samples({ ...samples, outputs });
  const solved = Float64Array.from(
    states.flatMap((state) => {
      const { p, f, g, h, k, L } = toEquinoctial(state);
      return [p, f, g, h, k, wrapAngle(L, mean[5])];
    }),
  );
  const logDensities = new Float64Array(states.length);
  const floats = new Samples({ dimension: 6, inputs: solved, outputs: solved, logDensities, lost: 0 });
  const bins = (output: number) => {
    const { edges } = mapped.marginal(output, { bins: 1 });
    return { bins: 16, range: [edges[0], edges[1]] as const };
  };
  const countsOf = (each: Samples) => [
    ...[0, 1, 2, 3, 4, 5].flatMap((output) => each.marginal(output, bins(output)).counts),
    ...each.histogram2d(0, 5, bins(0), bins(5)).counts.flat(),
  ];
  const found = countsOf(floats);
  const terms = countsOf(mapped).flatMap((count, n) => {
    const expected = (count * states.length) / samples.count;
    return expected < 5 ? [] : [(found[n] - expected) ** 2 / expected];
  });
  return terms.reduce((sum, term) => sum + term) / terms.length;
}
