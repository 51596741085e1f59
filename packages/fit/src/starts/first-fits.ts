import { isLasting, rareChiSquare, SHORTEST_PERIOD } from '@iod/solvers/internal';
import { distinctFits, fitOrbit, type Fit } from '../estimate/fit-orbit.js';
import type { Prior } from '../priors/priors.js';
import type { FitProblem, TimedState } from '../problem/problem.js';
import { linearStart } from './laplace.js';
import { rangedStart, rangeScan, type Start } from './range-scan.js';

// Observations that starts are judged by, and that they are first fitted to.
const SCANNED = 4;
const FITTED = 8;
const ROUGHLY = { tolerance: 0.1, maxIterations: 40 };
// Steps over revolutions are dear, and a good start needs few.
const LONG_ITERATIONS = 15;
const MAX_VALLEYS = 3;
// km. Doppler radars see low orbits, and their fit converges from afar.
const RADAR_HEIGHTS = [400, 800, 1600];
const CLIMBS = [0.5, 0.8, 1.25, 2];
// An orbit that costs this many times the best, and more than chance explains, is not worth the whole track.
const HOPELESS_RATIO = 10;
// Nearer than this (km) an orbit follows the observer, and fits any angles.
const NEAREST_RANGE = 80;

/**
 * The distinct minima of one pass, found with no first guess, the least cost first. Each says when its
 * state holds. It starts from measured ranges, a scan of assumed ones, and the linear start.
 * Empty if the problem has no angles at two times.
 */
export function firstFits(problem: FitProblem, priors: readonly Prior[] = []): Fit[] {
  const thinned = problem.thinned(FITTED).twoBody();
  const expected = rareChiSquare(Math.max(1, thinned.size - 6));
  const soft = priors.filter(({ isLimit }) => !isLimit);
  const hasDistance = problem.measurements.some(({ kind }) => kind.startsWith('range'));
  let rough: Fit[] = [];
  for (const { starts, isSpare } of startsOf(thinned)) {
    const isSound = rough.some(({ cost, state }) => cost <= expected && isLasting(state));
    // Angles alone, or only six measurements, often have a second minimum, so they try every usual start.
    if (isSound && ((hasDistance && problem.size > 6) || isSpare)) break;
    const fits = starts().map((start) => fitOrbit(thinned, start, { ...ROUGHLY, priors: soft }));
    rough = distinctFits([...rough, ...fits.filter((fit) => fit && isApart(fit))]);
  }
  // A sound orbit is worth a try however much better one fits that escapes or falls.
  const worst = Math.max(expected, HOPELESS_RATIO * (rough[0]?.cost ?? 0));
  const promising = rough.filter(
    ({ cost }, n) => cost <= worst || n === rough.findIndex(({ state }) => isLasting(state)),
  );
  // With distances measured any time of the pass suits the fit, and the epoch spares carrying the answer there.
  const isNear = Math.abs(problem.middle) <= Math.min(problem.span, SHORTEST_PERIOD / 10);
  const seconds = hasDistance && isNear ? 0 : problem.middle;
  const maxIterations = problem.span > SHORTEST_PERIOD ? LONG_ITERATIONS : undefined;
  // The biases will move the minimum again, and with distances and their sigmas it is well marked.
  const isInterim = hasDistance && !problem.hasProvisionalSigmas && problem.parts.settings.biases !== 'none';
  const options = { priors, maxIterations, tolerance: isInterim ? ROUGHLY.tolerance : undefined };
  const fits = promising
    .slice(0, MAX_VALLEYS)
    .map((start) => fitOrbit(problem, { state: thinned.stateAt(start, seconds), seconds }, options));
  return distinctFits(fits.filter((fit) => fit && isApart(fit)));
}

/** Groups of starts, in the order to try them. A spare one is only for when the others fail. */
function* startsOf(problem: FitProblem): Generator<{ starts: () => TimedState[]; isSpare?: boolean }> {
  const judge = problem.thinned(SCANNED);
  let scanned: Start[] | undefined;
  const scan = (): Start[] => (scanned ??= rangeScan(judge));
  const atMiddle = (starts: readonly (TimedState | undefined)[]): TimedState[] =>
    starts.flatMap((start) =>
      start ? { state: problem.stateAt(start, problem.middle), seconds: problem.middle } : [],
    );
  // From one site the linear start lies at the observer, and the way from there is long.
  const linear = (apart: boolean): TimedState | undefined => {
    const start = linearStart(problem);
    return start && isApart({ ...start, problem }) === apart ? start : undefined;
  };
  yield { starts: () => atMiddle(rangedStart(judge)) };
  if (problem.measurements.some(({ kind }) => kind === 'rangeRate'))
    yield { starts: () => atMiddle(valleysOf(rangeScan(judge, 1, RADAR_HEIGHTS)).slice(0, 1)) };
  yield { starts: () => atMiddle(valleysOf(scan()).slice(0, 1)) };
  yield { starts: () => atMiddle([...valleysOf(scan()).slice(1, MAX_VALLEYS), linear(true)]) };
  yield { starts: () => atMiddle([...scan().filter((_, n) => n % 3 === 1), linear(false)]), isSpare: true };
  if (problem.span < SHORTEST_PERIOD / 100) return;
  yield {
    starts: () => atMiddle(CLIMBS.map((climb) => valleysOf(rangeScan(judge, climb))[0])),
    isSpare: true,
  };
}

/** The starts that fit better than both their neighbours, the best first. */
function valleysOf(scan: readonly Start[]): Start[] {
  const isAbove = (n: number, chiSquare: number): boolean => (scan[n]?.chiSquare ?? Infinity) >= chiSquare;
  return scan
    .filter(({ chiSquare }, n) => isAbove(n - 1, chiSquare) && isAbove(n + 1, chiSquare))
    .sort((a, b) => a.chiSquare - b.chiSquare);
}

function isApart({ problem, state, seconds }: Pick<Fit, 'problem' | 'state' | 'seconds'>): boolean {
  const { sightings } = problem.parts;
  const nearest = sightings.reduce((a, b) =>
    Math.abs(b.seconds - seconds) < Math.abs(a.seconds - seconds) ? b : a,
  );
  const { position } = problem.twoBody().stateAt({ state, seconds }, nearest.seconds);
  return Math.hypot(...position.map((x, n) => x - nearest.observer.receiver.position[n])) > NEAREST_RANGE;
}
