// Azimuth is counted from north through east, but some sensors count it otherwise. That turns or mirrors the pass
// about the vertical, and only the Earth's rotation tells the result from a true orbit.

import {
  bearsOutSigmas,
  fitOrbit,
  FitProblem,
  rangeScan,
  type Fit,
  type SettledFit,
} from '@iod/fit/internal';
import { isLasting, PASS_GAP, rareChiSquare, type Finding } from '@iod/solvers/internal';

const READINGS: Record<string, (azimuth: number) => number> = {
  'from south': (azimuth) => (azimuth + Math.PI) % (2 * Math.PI),
  'from north through west': (azimuth) => 2 * Math.PI - azimuth,
};
const OBSERVATIONS = 30;
const ROUGHLY = { tolerance: 0.1, maxIterations: 10 };

/** What to check, if no stated sigma vouches for the residuals and they are far smaller with azimuth read another way. */
export function azimuthFindings(fit: SettledFit): Finding[] {
  const { measurements, span, size } = fit.problem;
  const isSettled = fit.estimatedSigmas.length === 0 && bearsOutSigmas(fit.chiSquare, size - 6);
  if (isSettled || span > PASS_GAP || !measurements.some(({ kind }) => kind === 'az')) return [];
  const problem = fit.problem.thinned(OBSERVATIONS);
  const freedom = problem.size - 6;
  const own = freedom > 0 && fitOrbit(problem, fit, ROUGHLY);
  if (!own) return [];
  const surprises = Object.entries(READINGS).map(([name, read]) => {
    const other = fitFromScan(reread(problem, read), own.chiSquare);
    const isSound = other && isLasting(other.state);
    return { name, surprise: isSound ? freedom * Math.log(own.chiSquare / other.chiSquare) : 0 };
  });
  const { name, surprise } = surprises.reduce((a, b) => (b.surprise > a.surprise ? b : a));
  const warning = `The track fits far better if its azimuths are counted ${name}. They must be from north through east`;
  return surprise > rareChiSquare(1) ? [{ doubt: 1, warning }] : [];
}

/** Undefined if a few of the observations already cost more than `rival`. */
function fitFromScan(problem: FitProblem, rival: number): Fit | undefined {
  const few = problem.thinned(4);
  const [start] = rangeScan(few).sort((a, b) => a.chiSquare - b.chiSquare);
  const rough = start && few.size >= 6 && fitOrbit(few, start, { ...ROUGHLY, maxIterations: 20 });
  return rough && rough.chiSquare < rival ? fitOrbit(problem, rough, ROUGHLY) : undefined;
}

function reread({ parts }: FitProblem, read: (azimuth: number) => number): FitProblem {
  const sightings = parts.sightings.map((sighting) => {
    const { az } = sighting.observation;
    return az === undefined
      ? sighting
      : { ...sighting, observation: { ...sighting.observation, az: read(az) } };
  });
  const measurements = parts.measurements.map((each) =>
    each.kind === 'az' ? { ...each, observed: read(each.observed) } : each,
  );
  return new FitProblem({ ...parts, sightings, measurements, memory: {} });
}
