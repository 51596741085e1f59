// A method whose orbit does not pass exactly through six measurements has an error that its noise does not explain.

import type { Observation, State, Track, TrackModel } from '@iod/astro';
import { SolveError, type OrbitSet, type OrbitSetSolution, type SolveOptions } from '@iod/solvers';
import {
  isLasting,
  modelTrack,
  orUndefined,
  sightingsOf,
  stateAt,
  statesAt,
  type Settings,
  type Sighting,
} from '@iod/solvers/internal';
import type { FirstOrbit } from '../first-orbit.js';
import { placeIn, recentre } from './recentre.js';
import { triplesOf } from './triples.js';

/** A method that gives an estimate from three observations, and the exact method that measures its error. */
export interface ApproximateMethod {
  readonly name: string;
  /** What it needs of an observation, in words. */
  readonly needs: string;
  accepts(observation: Observation): boolean;
  orbitsFrom(triple: readonly Sighting[]): FirstOrbit[];
  solveExactly(track: Track, options: SolveOptions): OrbitSetSolution;
  /** Where it fails and what to use there, as sentences. */
  readonly advice: string;
}

interface Estimate {
  readonly triple: readonly Sighting[];
  /** At the epoch. */
  readonly state: State;
}

// Bounds on a whose ends differ by more than this factor do not tell one kind of orbit from another.
const VAGUE_RATIO = 2;

/** The method's estimate that is nearest the exact orbit, in a set that holds the exact orbit's. */
export function solveApproximate(
  track: Track,
  options: SolveOptions,
  method: ApproximateMethod,
): OrbitSetSolution {
  const { name, advice } = method;
  const { model, settings } = modelTrack(track, options);
  const triples = triplesOf(usableOf(sightingsOf(model, settings), method));
  const exact = method.solveExactly(track, options);
  const estimates = triples.flatMap((triple) =>
    method.orbitsFrom(triple).flatMap((orbit): Estimate[] => {
      const [state] = moved(orbit, [0], settings) ?? [];
      return state ? [{ triple, state }] : [];
    }),
  );
  if (estimates.length === 0)
    throw new SolveError('no-solution', `The ${name} method finds no orbit. ${advice}`);

  const { triple, state, sigmas } = nearestTo(exact.distribution, estimates);
  const distribution = recentre(exact.distribution, state);
  const [low, high] = distribution.bounds().a;
  const isVague = low === null || high === null || Math.max(high / low, low / high) > VAGUE_RATIO;
  const isSpoilt =
    exact.status === 'ok' && (isVague || (isLasting(exact.distribution.state) && !isLasting(state)));
  const offset = `The ${name} estimate is ${sigmas < Infinity ? `${sigmas.toFixed(1)}σ` : 'far'} from that of the ${exact.method} method`;
  const outcome =
    isSpoilt || !distribution.isBounded ? 'too far to fix an orbit' : 'and the set is widened to hold both';
  const numbers = triple.map(({ index }) => index + 1).join(', ');
  return {
    track: track.id,
    method: name,
    status: isSpoilt ? 'weak' : exact.status,
    distribution,
    alternatives: exact.alternatives,
    residuals: residualsOf(state, model, settings),
    warnings: [
      ...(isSpoilt || sigmas > distribution.reach ? [`${offset}, ${outcome}. ${advice}`] : []),
      ...(triple === triples[0]
        ? []
        : [`The estimate is from observations ${numbers}, which suit the method best`]),
      ...exact.warnings.map(
        (warning) => `By the ${exact.method} method, which gives the uncertainty: ${warning}`,
      ),
    ],
  };
}

/** One sighting for each time at which the method finds its measurements. Throws unless there are three. */
function usableOf(all: readonly Sighting[], { name, needs, accepts }: ApproximateMethod): Sighting[] {
  const usable = all
    .filter(({ observation }) => accepts(observation))
    .filter(({ seconds }, n, kept) => n === 0 || seconds !== kept[n - 1].seconds);
  if (usable.length >= 3) return usable;
  const wanted = `The ${name} method needs ${needs} at 3 different times`;
  throw usable.length === 0
    ? new SolveError('wrong-measurements', `${wanted}, and no observation has them`)
    : new SolveError('too-few-observations', `${wanted}, and the track has them at ${usable.length}`);
}

/** By the sigmas of a set, among the estimates on its own root if there are any. */
function nearestTo(set: OrbitSet, estimates: readonly Estimate[]): Estimate & { sigmas: number } {
  const ranked = estimates
    .map((estimate) => ({
      ...estimate,
      sigmas: Math.hypot(...(set.model.variablesOf(estimate.state) ?? [Infinity])),
    }))
    .sort((a, b) => a.sigmas - b.sigmas || 0);
  return ranked.find(({ state }) => placeIn(set, state)) ?? ranked[0];
}

/** Under the dynamics of the solve, or in two-body motion if the orbit falls to the ground on the way. */
function moved(orbit: FirstOrbit, times: readonly number[], { motion }: Settings): State[] | undefined {
  return (
    orUndefined(() => statesAt({ ...orbit, motion }, times)) ??
    orUndefined(() => times.map((time) => stateAt(orbit, time)))
  );
}

function residualsOf(state: State, model: TrackModel, settings: Settings): OrbitSetSolution['residuals'] {
  const { epoch, noise } = settings;
  const times = model.track.observations.map((observation) => observation.epoch.secondsSince(epoch));
  const states = moved({ state, seconds: 0 }, times, settings);
  const byTime = new Map(times.map((time, n) => [time, states?.[n]]));
  return states ? model.residuals((at) => byTime.get(at.secondsSince(epoch)) as State, noise) : [];
}
