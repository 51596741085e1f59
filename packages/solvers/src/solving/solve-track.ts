import { createTrack, TrackModel, type Solution, type Track } from '@iod/astro';
import { SolveError } from '../errors.js';
import type { OrbitSet } from '../orbit-set/orbit-set.js';
import { answerFrom, type Answer } from './answer.js';
import { longestPass, sightingsOf, spanOf, wholeTrack, type Evidence } from './evidence.js';
import { SHORTEST_PERIOD, type Method } from './method.js';
import { settingsFor, type SolveOptions } from './options.js';

/** A solution whose distribution is an `OrbitSet`. */
export interface OrbitSetSolution extends Solution {
  readonly distribution: OrbitSet;
}

// Over a longer time (s) the search for the number of revolutions is slow, so one pass is tried first.
const LONG_TRACK = 8 * SHORTEST_PERIOD;

/** Solves a track by a method: across all of it, or from its longest pass if that fixes the orbit better. */
export function solveTrack(given: Track, options: SolveOptions, method: Method): OrbitSetSolution {
  if (given.observations.length === 0)
    throw new SolveError('too-few-observations', 'The track has no observations');
  const track = createTrack(given.id, given.observations);
  const settings = settingsFor(track, options);
  const { corrections, earthOrientation, epoch, noise } = settings;
  const model = new TrackModel(track, { corrections, orientation: earthOrientation });
  const sightings = sightingsOf(model, settings);
  const whole = wholeTrack(sightings, method, settings);
  const pass = longestPass(sightings, method, settings);

  const attempts = [(): Answer | undefined => answerFrom(whole, method)];
  if (pass) attempts.splice(spanOf(whole.chosen) > LONG_TRACK ? 0 : 1, 0, () => answerFromPass(pass, method));
  let answer: Answer | undefined;
  for (const attempt of attempts) {
    const next = attempt();
    if (next && (!answer || doubtsOf(next) < doubtsOf(answer))) answer = next;
    if (answer && doubtsOf(answer) === 0) break;
  }
  if (!answer) {
    throw new SolveError(
      'no-solution',
      `No orbit above the ground passes through observations ${numbersOf(whole)}. ` +
        'Check the site, the time tags, the units and the sigmas, and that all are of one object',
    );
  }
  const { set, alternatives, findings } = answer;
  return {
    track: track.id,
    method: method.name,
    status: doubtsOf(answer) > 0 ? 'weak' : 'ok',
    distribution: set,
    alternatives,
    residuals: model.residuals({ epoch, state: set.state }, noise),
    warnings: findings.map(({ warning }) => warning),
  };
}

function answerFromPass(pass: Evidence, method: Method): Answer | undefined {
  const answer = answerFrom(pass, method);
  const warning = `The orbit rests on the longest pass alone (observations ${numbersOf(pass)}); the others do not check it`;
  return answer && { ...answer, findings: [{ warning, weakens: false }, ...answer.findings] };
}

function doubtsOf({ findings }: Answer): number {
  return findings.filter(({ weakens }) => weakens).length;
}

function numbersOf({ chosen }: Evidence): string {
  return chosen.map(({ index }) => index + 1).join(', ');
}
