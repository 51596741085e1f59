// Suspects are removed one after another, and all up to the last significant one stay out. Testing only the first
// would let several outliers hide each other (Rosner's idea).

import { distinctFits, fitOrbit, type Fit } from '../estimate/fit-orbit.js';
import { passesOf } from '../problem/passes.js';
import type { FitProblem } from '../problem/problem.js';
import { firstFits } from '../starts/first-fits.js';
import { leftoversOf, scatterOf, type Leftovers, type NoiseGroup } from './groups.js';
import { bearsOutSigmas, median } from './statistics.js';

/** An observation's measurements of one group: both angles, or one range. */
interface Suspect {
  readonly group: NoiseGroup;
  readonly rows: readonly number[];
  /** About how much χ² would fall without them. */
  readonly excess: number;
  /** That, over what is usual in the group. */
  readonly oddness: number;
}

// The chance that a clean track loses a measurement.
const FALSE_ALARM = 1e-3;
const LARGEST_SHARE = 0.25;
const MAX_ROUNDS = 24;
// The degrees of freedom that must remain, to tell which measurement is wrong.
const LEAST_FREEDOM = 3;
// Where sigmas are in doubt, a suspect is tried from this many times the group's usual squared leftover.
const ODD = 8;
// With this much freedom the usual leftover is known well, and clear outliers go together.
const AMPLE_FREEDOM = 50;
// Suspects go together if their squared errors are within this factor.
const PEERS = 100;
// A removal that divides the cost by this was of a gross error.
const GROSS_FALL = 10;
// The median of a squared standard-normal variable.
const MEDIAN_SQUARE = 0.455;

/** The fit with its outliers set aside, or the same fit if it has none. */
export function withoutOutliers(given: Fit, groups: readonly NoiseGroup[]): Fit {
  const { length } = given.problem.measurements;
  const threshold = 2 * Math.log(length / FALSE_ALARM);
  let [fit, accepted, leftovers] = [given, given, leftoversOf(given)];
  for (let round = 0, doubtful = 0; round < MAX_ROUNDS && doubtful < 3; round++) {
    const suspects = groups.flatMap((group) => suspectsIn(group, fit, leftovers, threshold));
    const [worst] = suspects.sort((a, b) => b.excess - a.excess);
    if (!worst) break;
    const isAmple = scatterOf(worst.group, leftovers).freedom > AMPLE_FREEDOM;
    const isClear = ({ oddness, excess }: Suspect): boolean =>
      isAmple && oddness > 2 * threshold && excess > worst.excess / PEERS;
    const next = without(
      suspects.filter((each) => each === worst || isClear(each)),
      fit,
    );
    if (!next) break;
    leftovers = leftoversOf(next);
    const { chiSquare, freedom } = scatterOf(worst.group, leftovers);
    if (freedom < LEAST_FREEDOM) break;
    const fall = fit.cost - next.cost;
    // If the rest bear out a stated sigma, the fall is χ² with at most two degrees. If not, it is F.
    const isBorneOut = !worst.group.isProvisional && bearsOutSigmas(chiSquare, freedom);
    const surprise = isBorneOut ? fall : freedom * Math.log1p(fall / chiSquare);
    fit = next;
    if (surprise > threshold) [accepted, doubtful] = [next, 0];
    else doubtful++;
  }
  return accepted;
}

/** The fit without these suspects. Those that it then shows to have been dragged along by the others are put back. */
function without(suspects: readonly Suspect[], fit: Fit, start = fit): Fit | undefined {
  const { measurements } = fit.problem;
  const rows = new Set(suspects.flatMap((each) => each.rows));
  const problem = fit.problem.withSigmas(
    measurements.map(({ sigma }, n) => (rows.has(n) ? Infinity : sigma)),
  );
  const next =
    problem.size < (1 - LARGEST_SHARE) * measurements.length ? undefined : refitted(problem, start);
  if (!next || suspects.length === 1) return next;
  const offsets = problem.offsets(next);
  const errors = suspects.map((each) =>
    each.rows.reduce((sum, row) => sum + (offsets[row] / measurements[row].sigma) ** 2, 0),
  );
  const greatest = errors.reduce((a, b) => Math.max(a, b));
  const guilty = suspects.filter((_, n) => errors[n] >= greatest / (4 * PEERS));
  return guilty.length < suspects.length ? without(guilty, fit, next) : next;
}

/** A gross error can drag the fit of one pass into a false valley, so without it the search is made again. */
function refitted(problem: FitProblem, before: Fit): Fit | undefined {
  const { priors, seconds } = before;
  const near = fitOrbit(problem, before, { priors });
  if ((near && near.cost > before.cost / GROSS_FALL) || passesOf(problem).length > 1) return near;
  const spoilt = new Set(problem.measurements.flatMap(({ index, sigma }) => (sigma < Infinity ? [] : index)));
  if (spoilt.size > problem.parts.sightings.length - 3) return near;
  const sound = problem.only(({ index }) => !spoilt.has(index));
  const others = firstFits(sound, priors).map((start) =>
    fitOrbit(problem, { state: sound.stateAt(start, seconds), seconds }, { priors }),
  );
  return distinctFits([near, ...others]).at(0);
}

function suspectsIn(
  group: NoiseGroup,
  { problem }: Fit,
  { values, variances }: Leftovers,
  threshold: number,
): Suspect[] {
  // A row that the orbit absorbs whole leaves only round-off.
  const checked = group.rows.filter((row) => variances[row] > 1e-6);
  const squareOf = (row: number): number => values[row] ** 2 / variances[row];
  const usual = median(checked.map(squareOf)) / MEDIAN_SQUARE;
  const byObservation = new Map<number, number[]>();
  for (const row of checked) {
    const { index } = problem.measurements[row];
    if (!byObservation.get(index)?.push(row)) byObservation.set(index, [row]);
  }
  // Among many measurements chance alone gives some that are odd.
  const odd = Math.max(ODD, Math.min(threshold, checked.length / 4));
  return [...byObservation.values()].flatMap((rows) => {
    const excess = rows.reduce((sum, row) => sum + squareOf(row), 0);
    const isSuspect = group.isProvisional ? excess > odd * usual : excess > threshold;
    return isSuspect ? { group, rows, excess, oddness: excess / usual } : [];
  });
}
