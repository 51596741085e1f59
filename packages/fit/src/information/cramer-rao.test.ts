import { Matrix } from 'ml-matrix';
import { expect, it } from 'vitest';
import { cramerRaoBound, fisherMatrix, semiMajorAxisPrior } from '../index.js';
import { LOW, observe, TELESCOPE } from '../testing/simulated.js';

const track = observe({ kinds: ['ra', 'dec'], noise: TELESCOPE });
const plan = {
  observations: track.observations.map(({ epoch, site }) => ({ epoch, site, kinds: ['ra', 'dec'] as const })),
};
const options = { noise: TELESCOPE, biases: 'none' } as const;

it('needs no data', () => {
  expect(cramerRaoBound(plan, LOW, options)).toEqual(cramerRaoBound(track, LOW, options));
});

it.each(['cartesian', 'keplerian', 'equinoctial'] as const)(
  'is the inverse of the Fisher matrix in %s coordinates',
  (coordinates) => {
    const { covariance, sigma: sigmas } = cramerRaoBound(plan, LOW, { ...options, coordinates });
    const product = new Matrix(fisherMatrix(plan, LOW, { ...options, coordinates })).mmul(
      new Matrix(covariance),
    );
    expect(product.mulColumnVector(sigmas).divRowVector(sigmas).sub(Matrix.eye(6)).norm()).toBeLessThan(1e-3);
  },
);

it("adds a prior's information, and loses some to biases", () => {
  const sigmaOfA = (more) =>
    cramerRaoBound(plan, LOW, { ...options, coordinates: 'keplerian', ...more }).sigma[0];
  expect(sigmaOfA({ priors: [semiMajorAxisPrior(7300, 5)] }) ** -2).toBeCloseTo(
    sigmaOfA({}) ** -2 + 1 / 25,
    8,
  );
  expect(sigmaOfA({ biases: { angle: 1e-3 } })).toBeGreaterThan(1.1 * sigmaOfA({}));
});

it('refuses a plan that fixes no orbit, and an unknown option', () => {
  const twice = [0, 5, 0, 5].map((n) => plan.observations[n]);
  expect(() => cramerRaoBound({ observations: twice }, LOW, options)).toThrow(/do not fix all six/);
  expect(() => cramerRaoBound(plan, LOW, { ...options, element: 'keplerian' } as never)).toThrow(
    /no option element/,
  );
});
