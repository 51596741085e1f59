import { type TrackModel, type Residual, type Solution, type State, type Track } from '@iod/astro';
import { SolveError } from '../errors.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { OrbitSet } from '../orbit-set/orbit-set.js';
import { answerFrom, type Answer } from './answer.js';
import { evidenceOptions, sightingsOf, type Evidence } from './evidence.js';
import { findingsOf, GROSS_EXCESS, horizonFindings, type Finding } from './findings.js';
import { checkKeys, SOLVE_KEYS } from './keys.js';
import { isLasting, type Method } from './method.js';
import { modelTrack } from './model-track.js';
import type { Settings, SolveOptions } from './options.js';
import { statesAt, type Orbit } from './sightings.js';
import { strayOf } from './other-passes.js';

/** A solution whose distribution is an `OrbitSet`. */
export interface OrbitSetSolution extends Solution {
  readonly distribution: OrbitSet;
}

interface Attempt extends Answer {
  readonly findings: readonly Finding[];
  /** The sum of the findings' doubts. */
  readonly doubt: number;
}

/** Checks a track and the options, and lists the choices of observations to solve it from. */
export function prepareTrack(
  given: Track,
  options: SolveOptions,
  method: Method,
): { model: TrackModel; settings: Settings; choices: Evidence[] } {
  const { model, settings: usual } = modelTrack(given, options);
  const settings = { ...usual, set: { ...usual.set, ...method.set } };
  return { model, settings, choices: evidenceOptions(sightingsOf(model, settings), method, settings) };
}

/** Solves a track by a method, from the first choice of observations that leaves no doubt, or else the best. */
export function solveTrack(track: Track, options: SolveOptions, method: Method): OrbitSetSolution {
  checkKeys(options, [...SOLVE_KEYS, ...(method.keys ?? [])]);
  const { model, settings, choices } = prepareTrack(track, options, method);
  const attempts: Attempt[] = [];
  for (const evidence of choices) {
    const answer = answerFrom(evidence, method);
    if (!answer) continue;
    const findings = [
      ...choiceFindings(answer, attempts, model),
      ...(answer.found.findings ?? []),
      ...findingsOf(answer),
    ];
    const doubt = findings.reduce((sum, finding) => sum + finding.doubt, 0);
    attempts.push({ ...answer, findings, doubt });
    if (doubt === 0) break;
  }
  const [best] = attempts.sort((a, b) => a.doubt - b.doubt);
  const isSound = best?.doubt === 0 && isLasting(best.set.state);
  const misreading = isSound ? undefined : method.misreadingOf?.(choices[0]);
  if (!best) {
    const advice =
      misreading ??
      horizonFindings(choices[0])[0]?.warning ??
      'Check the site, the time tags, the units and the sigmas, and that all are of one object';
    const fault = `No orbit above the ground was found through observations ${numbersOf(choices[0])}`;
    throw new SolveError('no-solution', `${fault}. ${advice}`);
  }
  return {
    track: track.id,
    method: method.name,
    status: best.doubt > 0 || misreading ? 'weak' : 'ok',
    distribution: best.set,
    alternatives: best.alternatives,
    residuals: residualsOf(best.model.orbit, model, settings),
    warnings: [...(misreading ? [misreading] : []), ...best.findings.map(({ warning }) => warning)],
  };
}

export function residualsOf(orbit: Orbit, model: TrackModel, { epoch, noise }: Settings): Residual[] {
  const times = model.track.observations.map((observation) => observation.epoch.secondsSince(epoch));
  // The estimate from one pass may fall to the ground before another.
  const states =
    orUndefined(() => statesAt(orbit, times)) ?? statesAt({ ...orbit, motion: undefined }, times);
  const byTime = new Map(times.map((time, n) => [time, states[n]]));
  return model.residuals((at) => byTime.get(at.secondsSince(epoch)) as State, noise);
}

/** One pass always fits itself, so falling back on it must not hide that the passes disagree. */
function choiceFindings(answer: Answer, earlier: readonly Attempt[], track: TrackModel): Finding[] {
  const { evidence } = answer;
  if (!evidence.isOnePass) return [];
  const wholes = earlier.filter(({ evidence, model }) => !evidence.isOnePass && model.allowsForForces);
  const disagree = wholes.length > 0 && wholes.every(({ excess }) => excess > GROSS_EXCESS);
  const stray = strayOf(answer, sightingsOf(track, evidence.settings));
  const unchecked = disagree
    ? 'no orbit was found that fits all of them'
    : 'the others check it only roughly, if at all';
  const reason = stray
    ? `the one at ${stray.observation.epoch} is far from it. Is that another object, or a wrong date? ` +
      'Give each object a track of its own'
    : unchecked;
  const warning = `The orbit rests on one of the passes (observations ${numbersOf(evidence)}); ${reason}`;
  return [{ doubt: disagree || stray ? 1 : 0, warning }];
}

function numbersOf({ chosen }: Evidence): string {
  return chosen.map(({ index }) => index + 1).join(', ');
}
