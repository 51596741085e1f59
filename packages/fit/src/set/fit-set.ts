// Which model a fit gets, and whether its map has a useful inverse.

import { stateFromArray, stateToArray, type State } from '@iod/astro';
import { difference, OrbitSet, orUndefined, times, type OrbitModel } from '@iod/solvers';
import type { SettledFit } from '../noise/settle.js';
import { radianTime } from '../problem/long-arc-errors.js';
import { FitProblem } from '../problem/problem.js';
import { elementModel } from './element-model.js';
import { fitModel, type FitModel } from './fit-model.js';
import { Projection } from './projection.js';

// From this many radians of motion on, the set is first tried as a Gaussian in elements.
const MANY_RADIANS = 12;
// It serves if the projection is missed by less than this share of the ball's radius.
const LINEAR_SHARE = 0.05;
// A first correction below this share of a step to the ball's edge shows that the inverse reaches there.
const GENTLE_BEND = 0.1;
// If the distance from the site varies by more than this factor over the region, range is not observed.
const VAGUE_RANGE = 2;
// All the patches of a set together may take this many measurements, or radians of integration.
const AFFORDABLE = { measurements: 20_000, radians: 100, patches: 32 };

/** The orbit set of a fit. Its bounds are open if the projection has no useful inverse over the confidence ball. */
export function fitSet(fit: SettledFit, mostPatches = AFFORDABLE.patches): OrbitSet {
  const { problem } = fit;
  const { settings, allowsForForces } = problem.parts;
  const projection = new Projection(fit);
  const model = fitModel(fit, projection);
  const radians = settings.motion ? (problem.span + Math.abs(fit.seconds)) / radianTime(fit.state) : 0;
  const affordable = Math.min(
    AFFORDABLE.measurements / problem.measurements.length,
    AFFORDABLE.radians / radians,
  );
  const maxPatches =
    settings.set.limits?.maxPatches ?? Math.max(1, Math.floor(Math.min(mostPatches, affordable)));
  const options = { ...settings.set, limits: { ...settings.set.limits, maxPatches } };
  const isSound = fit.converged && allowsForForces;

  const isLong = problem.span > MANY_RADIANS * radianTime(fit.state);
  const gaussian = isSound && isLong && orUndefined(() => gaussianModel(fit, projection, model));
  if (gaussian) return new OrbitSet(gaussian, settings.set);
  const hasInverse = isSound && (bendsGently(model, settings.reach) || keepsRange(fit, model));
  return new OrbitSet(hasInverse ? { ...model, spansRegion: true } : openModel(model), options);
}

/** The two ends of the ball along its least certain axis. */
function endsOf(reach: number): number[][] {
  return [-reach, reach].map((end) => [end, 0, 0, 0, 0, 0]);
}

function bendsGently({ state, jacobian, variablesOf }: OrbitModel, reach: number): boolean {
  const centre = stateToArray(state);
  return endsOf(reach).every((end) => {
    const step = times(jacobian, end);
    const reached = variablesOf(stateFromArray(step.map((x, n) => x + centre[n])));
    const correction = reached && times(jacobian, difference(reached, end));
    return [0, 3].every((from) => {
      const size = reach * Math.hypot(...jacobian.slice(from, from + 3).flat());
      return correction && Math.hypot(...correction.slice(from, from + 3)) < GENTLE_BEND * size;
    });
  });
}

function keepsRange({ problem, seconds }: SettledFit, model: FitModel): boolean {
  const { sightings, settings } = problem.parts;
  const { observer } =
    sightings.find((sighting) => sighting.seconds >= seconds) ?? sightings[sightings.length - 1];
  const rangeOf = (state?: State): number =>
    state ? Math.hypot(...difference(state.position, observer.receiver.position)) : NaN;
  const [near, far] = endsOf(settings.reach).map((end) => rangeOf(model.solveAtFit(end)));
  return Math.max(near / far, far / near) < VAGUE_RANGE;
}

/** The model that is linear in elements, if the projection bears it out at the ends of the fit's own ball. */
function gaussianModel(fit: SettledFit, projection: Projection, model: FitModel): OrbitModel | undefined {
  const { parts } = fit.problem;
  const own =
    parts.strays.length > 0
      ? fitModel({ ...fit, problem: new FitProblem({ ...parts, strays: [] }) }, projection)
      : model;
  const [tried, gaussian] = [elementModel(own), elementModel(model)];
  const isLinear = endsOf(parts.settings.reach).every((end) => {
    const state = tried.solve(end);
    const reached = state && own.variablesOf(state);
    const corrected = reached && tried.solve(difference(end, difference(reached, end)));
    const [before, after] = [state, corrected].map((each) => each && gaussian.variablesOf(each));
    return before && after && Math.hypot(...difference(after, before)) < LINEAR_SHARE * parts.settings.reach;
  });
  return isLinear ? gaussian : undefined;
}

/** Its draws lie along the tangent, since most variables have no root and each search is dear. */
function openModel(model: OrbitModel): OrbitModel {
  const centre = stateToArray(model.state);
  return {
    ...model,
    isIncomplete: true,
    solve(variables) {
      const step = times(model.jacobian, variables);
      const isOrbit = [0, 3].every(
        (from) => Math.hypot(...step.slice(from, from + 3)) < Math.hypot(...centre.slice(from, from + 3)),
      );
      return isOrbit ? stateFromArray(step.map((x, n) => x + centre[n])) : undefined;
    },
  };
}
