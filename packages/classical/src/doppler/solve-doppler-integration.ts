import { createTrack, TrackModel, type Track } from '@iod/astro';
import { defaultBiases, solveLambert, type OrbitSetSolution, type SolveOptions } from '@iod/solvers';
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
  const { noise, biases, corrections, earthOrientation } = options;
  const pass = dopplerPass(track);
  const { samples, firstRange, warnings } = searchPass(pass, options);

  const [first, last] = [samples[0], samples[samples.length - 1]].map(({ observation, change }) => ({
    ...observation,
    range: firstRange + change,
  }));
  const between = pass.observations.slice(1, -1).map((observation) => ({ ...observation, range: undefined }));
  const rateBias = biases === 'none' ? 0 : (biases?.rangeRate ?? defaultBiases(noise).rangeRate);
  const sigmaOfChange = changeSigma(samples, noise, rateBias);
  const range = firstRangeError(samples, firstRange, noise, sigmaOfChange);
  const solution = solveLambert(
    { id: track.id, observations: [first, ...between, last] },
    {
      ...options,
      noise: { ...noise, range: sigmaOfChange },
      biases: biases === 'none' ? { angle: 0, time: 0, rangeRate: 0, range } : { ...biases, range },
      earthOrientation: earthOrientation ?? (biases === 'none' ? {} : undefined),
    },
  );
  const model = new TrackModel(createTrack(track.id, track.observations), {
    corrections,
    orientation: earthOrientation,
  });
  return {
    ...solution,
    method: 'doppler-integration',
    residuals: model.residuals(solution.distribution, noise),
    warnings: [...(solution.status === 'weak' ? [WEAK_ADVICE] : []), ...warnings, ...solution.warnings],
  };
}
