import { eccentricityVector, TrackError, type Track } from '@iod/astro';
import { type OrbitSet, SolveError, type OrbitSetSolution, type SolveOptions } from '@iod/solvers';
import {
  checkKeys,
  findingsOf,
  isLasting,
  modelTrack,
  orUndefined,
  PASS_GAP,
  residualsOf,
  SOLVE_KEYS,
  sightingsOf,
  stateAt,
  type Evidence,
  type Finding,
  type MeasuredModel,
  type Sighting,
} from '@iod/solvers/internal';
import { hasKinematicMeasurements } from '../closed-form/measurements.js';
import { SIDES, type Side } from '../closed-form/velocity-circle.js';
import { branchOf, type Branch } from './branch.js';
import { evidenceFor, near, rankObservations } from './choose-observation.js';
import { geometryFindings } from './findings.js';
import { adviceFrom, checkHints, type Advice, type Hints } from './hints.js';
import { askNeighbours } from './neighbours.js';
import { orbitModelOf } from './orbit-model.js';
import { orbitSetOf } from './orbit-set.js';

/** The options of every method, and what is known of the motion. */
export interface KinematicOptions extends SolveOptions, Hints {}

/** The answer from one observation. */
interface Attempt {
  readonly set: OrbitSet;
  readonly model: MeasuredModel;
  readonly excess: number;
  readonly findings: readonly Finding[];
  /** The sum of the findings' doubts. */
  readonly doubt: number;
}

const KEYS = [...SOLVE_KEYS, 'heading', 'azimuthRate'];
// If the rest of the pass disagrees with the best observation, the fault may be in that one.
const MAX_ATTEMPTS = 3;

/**
 * An orbit from one observation of two angles, range, and range rate, acceleration and jerk (Zhang et al. 2020).
 * Of many it takes the one with the least VDOP. The others, or a hint, choose between the two roots; if nothing
 * does, the result is `'weak'` and its set holds both.
 * @throws `SolveError` if no observation has the six measurements, the radar is bistatic, or a sigma is missing.
 */
export function solveKinematic(track: Track, options: KinematicOptions): OrbitSetSolution {
  checkKeys(options, KEYS);
  checkHints(options);
  const { model, settings } = modelTrack(track, options);
  const all = sightingsOf(model, settings);
  const attempts: Attempt[] = [];
  let fault = '';
  for (const chosen of rankObservations(all, settings.noise).slice(0, MAX_ATTEMPTS)) {
    try {
      const attempt = attemptFrom(evidenceFor(chosen, all, settings), all, options);
      attempts.push(attempt);
      if (attempt.excess === 1) break;
    } catch (error) {
      if (!(error instanceof TrackError)) throw error;
      fault ||= error.message;
    }
  }
  const [best] = attempts.sort((a, b) => a.doubt - b.doubt || a.excess - b.excess);
  if (!best) throw new SolveError('no-solution', fault);
  return {
    track: track.id,
    method: 'kinematic',
    status: best.doubt > 0 ? 'weak' : 'ok',
    distribution: best.set,
    alternatives: best.set.rivals.map(({ state }) => state),
    residuals: residualsOf(best.model.orbit, model, settings),
    warnings: best.findings.map(({ warning }) => warning),
  };
}

function attemptFrom(evidence: Evidence, all: readonly Sighting[], hints: Hints): Attempt {
  const { settings } = evidence;
  const [chosen] = evidence.chosen;
  const plain = SIDES.map((side) => branchOf(chosen, side, settings));
  const verdict = askNeighbours(plain, evidence);
  const { excess } = verdict;
  const branches = excess === 1 ? plain : SIDES.map((side) => branchOf(chosen, side, settings, excess));
  const advice = [
    ...(evidence.others.length > 0 ? [{ name: 'other observations', sides: verdict.sides }] : []),
    ...hintAdvice(branches, evidence, all, hints),
  ];
  const agreed = SIDES.filter((side) => advice.every(({ sides }) => sides.includes(side)));
  let kept = inOrder(branches, agreed.length > 0 ? agreed : SIDES, advice);
  // Imaginary roots are one orbit, whose set reaches to both sides.
  if (kept[0].margin <= 0) kept = [kept[0]];

  let { set, model } = setOf(kept, evidence);
  if (!set.isBounded) {
    kept = kept.map(({ side }) => branchOf(chosen, side, settings, excess, true));
    ({ set, model } = setOf(kept, evidence));
  }
  const alternatives = set.rivals.map(({ state }) => state);
  const findings = [
    ...(agreed.length > 0 ? [] : [conflictOf(advice)]),
    ...geometryFindings(kept, chosen),
    ...findingsOf({ set, model, alternatives, excess, evidence, found: { exact: [], near: [] } }),
    ...restingFindings(chosen, all),
  ];
  return { set, model, excess, findings, doubt: findings.reduce((sum, { doubt }) => sum + doubt, 0) };
}

function hintAdvice(
  branches: readonly Branch[],
  evidence: Evidence,
  all: readonly Sighting[],
  hints: Hints,
): Advice[] {
  if (hints.heading === undefined && hints.azimuthRate === undefined) return [];
  const [chosen] = evidence.chosen;
  const first = near(all, chosen).find(({ observation }) => hasKinematicMeasurements(observation)) ?? chosen;
  const candidates = branches.map((branch) => ({
    branch,
    state:
      orUndefined(() => stateAt({ state: branch.state, seconds: chosen.seconds }, first.seconds)) ??
      branch.state,
  }));
  return adviceFrom(hints, candidates, first.observer, evidence.settings.reach);
}

/** The estimate first: what the first advice prefers, or else an orbit that a satellite could keep, the roundest. */
function inOrder(branches: readonly Branch[], sides: readonly Side[], advice: readonly Advice[]): Branch[] {
  const preferred = advice.find((each) => each.sides.length > 0)?.sides[0];
  const merit = ({ side, state }: Branch): number =>
    2 * Number(side === preferred) + (isLasting(state) ? 1 - Math.hypot(...eccentricityVector(state)) : 0);
  return branches.filter(({ side }) => sides.includes(side)).sort((a, b) => merit(b) - merit(a));
}

function setOf(branches: readonly Branch[], { chosen, settings }: Evidence): Pick<Attempt, 'set' | 'model'> {
  const models = branches.map((branch) => orbitModelOf(branch, chosen[0], settings));
  const [set, ...rivals] = models.map((model) => orbitSetOf(model, settings.set));
  return { set: set.withRivals(rivals), model: models[0] };
}

function conflictOf(advice: readonly Advice[]): Finding {
  const lost = advice.find(({ sides }) => sides.length === 0);
  const names = advice.filter(({ sides }) => sides.length === 1).map(({ name }) => `the ${name}`);
  const conflict = lost
    ? `Neither root has the stated ${lost.name}`
    : `Different roots suit ${names.join(' and ')}`;
  return { doubt: 1, warning: `${conflict}, so both are kept` };
}

function restingFindings(chosen: Sighting, all: readonly Sighting[]): Finding[] {
  if (all.length === 1) return [];
  const far = all.length - near(all, chosen).length;
  const unchecked = far > 0 ? `; the ${far} more than ${PASS_GAP / 60} minutes from it do not` : '';
  const warning =
    `The orbit rests on observation ${chosen.index + 1}, at ${chosen.observation.epoch}. ` +
    `The others only check it${unchecked}. A fit of them all would be more precise`;
  return [{ doubt: 0, warning }];
}
