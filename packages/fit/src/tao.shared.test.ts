import { readFileSync } from 'node:fs';
import { ARCSECOND, DEGREE, Epoch, Site, stateFromArray, stateToArray, toKeplerian } from '@iod/astro';
import { seededNormals } from '@iod/solvers/internal';
import { describe, expect, it } from 'vitest';
import { cramerRaoBound, perigeeFloor, semiMajorAxisPrior } from './index.js';
import { firstFits, FitProblem, iterateLaplace } from './internal.js';

const { cases } = JSON.parse(
  readFileSync(new URL('../../../../shared/reference/tao-armellin-cases.json', import.meta.url), 'utf8'),
);
const IN_DEGREES = [1, 1, DEGREE, DEGREE, DEGREE, DEGREE];

function caseOf(id) {
  const reference = cases.find((each) => each.id === id);
  const { lat_deg, lon_deg, height_m } = reference.site;
  const site = new Site({ id: 'site', latitudeDeg: lat_deg, longitudeDeg: lon_deg, heightM: height_m });
  const sigma = reference.noise.angle_sigma_arcsec * ARCSECOND;
  const options = {
    noise: { angle: sigma },
    biases: 'none',
    corrections: 'none',
    dynamics: 'kepler',
  } as const;
  const epochs = reference.observations.map(({ utc }) => Epoch.parse(utc));
  const trackOf = (angles) => ({
    id,
    observations: angles.map(([ra, dec], n) => ({ epoch: epochs[n], site, ra, dec })),
  });
  const ideal = reference.observations.map(({ ra_rad, dec_rad }) => [ra_rad, dec_rad]);
  const noisy = (draw) =>
    trackOf(
      ideal.map(([ra, dec]) => {
        const [x, y] = draw();
        return [ra + (sigma * x) / Math.cos(dec), dec + sigma * y];
      }),
    );
  return {
    reference,
    options,
    trackOf,
    ideal,
    noisy,
    truth: stateFromArray<number>(reference.truth.gcrf_km_kms),
  };
}

const worstRatio = (values, expected) =>
  Math.max(...values.map((value, n) => Math.abs(value / expected[n] - 1)));

function elementsOf(state) {
  const { a, e, i, raan, argp, nu } = toKeplerian(state);
  return [a, e, i, raan, argp, nu].map((value, n) => value / IN_DEGREES[n]);
}

function momentsOf(rows) {
  const mean = rows[0].map((_, k) => rows.reduce((sum, row) => sum + row[k], 0) / rows.length);
  const sigma = mean.map((centre, k) =>
    Math.sqrt(rows.reduce((sum, row) => sum + (row[k] - centre) ** 2, 0) / (rows.length - 1)),
  );
  return { mean, sigma };
}

describe('the Cramér-Rao bound', () => {
  it.each(['tao-table1-as-printed', 'tao-table1-reconstructed', 'tao-heo', 'tao-leo', 'tao-geo'])(
    'of %s is the recomputed one',
    (id) => {
      const { reference, options, trackOf, ideal, truth } = caseOf(id);
      const { sigma: sigmas } = cramerRaoBound(trackOf(ideal), truth, options);
      expect(worstRatio(sigmas, reference.recomputed.crlb_sigma_cartesian)).toBeLessThan(1e-4);
    },
  );

  it('gives Table 2 in Keplerian elements, on the reconstructed geometry', () => {
    const { reference, options, trackOf, ideal, truth } = caseOf('tao-table1-reconstructed');
    const bound = cramerRaoBound(trackOf(ideal), truth, { ...options, coordinates: 'keplerian' });
    const sigmas = bound.sigma.map((sigma, n) => sigma / IN_DEGREES[n]);
    expect(worstRatio(sigmas, reference.recomputed.crlb_sigma_coe)).toBeLessThan(1e-4);
    expect(worstRatio(sigmas, reference.paper.crlb_sigma_coe)).toBeLessThan(0.06);
  });
});

describe('the fixed noisy sets', () => {
  const solved = (id, priors = []) => {
    const { reference, options, trackOf } = caseOf(id);
    const problem = FitProblem.of(trackOf(reference.noisy_set.ra_dec_rad), options);
    const [fit] = firstFits(problem, priors);
    return { fit, state: problem.stateAt(fit), set: reference.noisy_set };
  };

  it.each(['tao-heo', 'tao-leo', 'tao-geo'])(
    'give the least-squares orbit of %s with no first guess',
    (id) => {
      const { fit, state, set } = solved(id);
      expect(fit.converged).toBe(true);
      expect(fit.chiSquare).toBeCloseTo(set.ls_chi2, 2);
      stateToArray(state).forEach((value, n) =>
        expect(Math.abs(value - set.ls_cartesian[n]) / Math.sqrt(set.ls_covariance[n][n])).toBeLessThan(1e-3),
      );
    },
  );

  it.each([
    ['tao-heo', perigeeFloor()],
    ['tao-leo', perigeeFloor()],
    ['tao-geo', semiMajorAxisPrior(42166, 100)],
  ])('give the MAP orbit of %s', (id, prior) => {
    const { fit, state, set } = solved(id, [prior]);
    expect(fit.converged).toBe(true);
    expect(Math.abs(toKeplerian(state).a - set.map.coe[0])).toBeLessThan(0.5);
  });
});

describe('on the reconstructed geometry', () => {
  const { reference, options, noisy } = caseOf('tao-table1-reconstructed');
  const runs = (count, estimate) => {
    const draw = seededNormals(1);
    return momentsOf(
      Array.from({ length: count }, () => elementsOf(estimate(FitProblem.of(noisy(draw), options)))),
    );
  };

  it('Laplace-LS scatters as Table 2 says', () => {
    const { sigma } = runs(150, (problem) => problem.stateAt(firstFits(problem)[0]));
    // Three standard errors of a sigma from 150 runs.
    expect(worstRatio(sigma.slice(0, 4), reference.paper.laplace_ls_sigma_coe)).toBeLessThan(0.17);
  });

  it('the improved Laplace method has the recomputed bias', () => {
    const { bias, sigma } = reference.recomputed.improved_laplace_coe;
    const { mean } = runs(9, (problem) => iterateLaplace(problem).state);
    mean.forEach((value, n) =>
      expect(Math.abs(value - reference.truth.coe[n] - bias[n])).toBeLessThan(sigma[n]),
    );
  });
});
