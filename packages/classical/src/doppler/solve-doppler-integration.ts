import { calibrateTrack, Site, type Track } from '@iod/astro';
import { solveLambert, type OrbitSetSolution, type SolveOptions } from '@iod/solvers';
import { biasesAt, modelTrack } from '@iod/solvers/internal';
import { searchPass, type DopplerIntegrationOptions } from './integrate-doppler.js';
import { dopplerPass } from './integrated-pass.js';
import { changeSigma, firstRangeError } from './range-error.js';

const WEAK_ADVICE =
  'Doppler integration needs a long, precise pass. The daiod method gets much more from the same data';

/**
 * The estimate of `integrateDoppler` with an uncertainty, which is our addition to the method. The pass becomes
 * that of a range radar whose ranges share an unknown bias, the error of the constant of integration, and
 * `solveLambert` expands it. Throws `SolveError`.
 */
export function solveDopplerIntegration(
  track: Track,
  options: SolveOptions & DopplerIntegrationOptions,
): OrbitSetSolution {
  const { noise, biases, earthOrientation } = options;
  const measured = dopplerPass(track);
  const { model, settings } = modelTrack(track, options);
  const pass = calibrateTrack(measured, options);
  const { samples, firstRange, warnings } = searchPass(pass, options);

  const [first, last] = [samples[0], samples[samples.length - 1]].map(({ observation, change }) => ({
    ...observation,
    range: firstRange + change,
  }));
  const between = pass.observations.slice(1, -1).map((observation) => ({ ...observation, range: undefined }));
  const siteBiases = biasesAt(first.site, settings);
  const sigmaOfChange = changeSigma(samples, noise, siteBiases.rangeRate);
  const range = firstRangeError(samples, firstRange, noise, sigmaOfChange);
  // A site's own sigmas override the options, so those of the made-up ranges must be the site's.
  const { sensor } = first.site;
  const site = new Site({
    ...first.site,
    sensor: {
      ...sensor,
      noise: { ...sensor?.noise, range: sigmaOfChange },
      biases: { ...siteBiases, range },
    },
  });
  const solution = solveLambert(
    {
      id: track.id,
      observations: [first, ...between, last].map((observation) => ({ ...observation, site })),
    },
    { ...options, biases: {}, earthOrientation: earthOrientation ?? (biases === 'none' ? {} : undefined) },
  );
  return {
    ...solution,
    method: 'doppler-integration',
    residuals: model.residuals(solution.distribution, noise),
    warnings: [...(solution.status === 'weak' ? [WEAK_ADVICE] : []), ...warnings, ...solution.warnings],
  };
}
