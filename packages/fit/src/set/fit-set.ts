// Which model a fit gets, and whether its map has a useful inverse.

import { inverseSemiMajorAxis, stateFromArray, stateToArray, type State } from '@iod/astro';
import { OrbitSet, type OrbitModel } from '@iod/solvers';
import { difference, isAngle, orUndefined, times, varied } from '@iod/solvers/internal';
import { combination } from '../estimate/factors.js';
import type { SettledFit } from '../noise/settle.js';
import { isLongArc, radianTime } from '../problem/long-arc-errors.js';
import { FitProblem } from '../problem/problem.js';
import { elementModel } from './element-model.js';
import { fitModel, type FitModel } from './fit-model.js';
import { Projection } from './projection.js';

// A long arc's set is first tried as a Gaussian in elements.
// It serves if the projection is missed by less than this share of the ball's radius.
const LINEAR_SHARE = 0.05;
// A first correction below this share of a step to the ball's edge shows that the inverse reaches there.
const GENTLE_BEND = 0.05;
// Each degree is smaller than the last by about the bend, so below these the higher ones are within the tolerance.
const ORDERS = [
  { below: 0.004, order: 2 },
  { below: 0.02, order: 3 },
];
const USUAL_ORDER = 4;
const VAGUE_RATIO = 2;
// Sigmas, as shares of the radius and the speed. A track that fixes the state this well has seen the range.
const LOCATED = { position: 0.01, velocity: 0.1 };
// All the patches of a set together may take this many measurements, or radians of integration.
const AFFORDABLE = { measurements: 20_000, radians: 100, patches: 32 };
// Where not even one patch is affordable, the Gaussian serves up to this share, and is widened for its miss.
const WIDENED_SHARE = 0.5;
// Over a longer arc, one patch holds nothing that the Gaussian does not.
const HOPELESS_RADIANS = 400;

/** The orbit set of a fit. Its bounds are open if the projection has no useful inverse over the confidence ball. */
export function fitSet(
  fit: SettledFit,
  { mostPatches = AFFORDABLE.patches, givesUpEarly = false } = {},
): OrbitSet {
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

  const isLong = isLongArc(problem, fit.state);
  const isDear = isLong && radians > AFFORDABLE.radians;
  const gaussian = isSound && isLong && orUndefined(() => gaussianModel(fit, projection, model, isDear));
  if (gaussian) return new OrbitSet(gaussian, settings.set);
  if (isDear && radians > HOPELESS_RADIANS) return new OrbitSet(openModel(model), options);
  const bend = isSound ? bendOf(model, settings.reach) : Infinity;
  if (!isSound || !(bend < GENTLE_BEND || reachesEnds(fit, model, givesUpEarly)))
    return new OrbitSet(openModel(model), options);
  const lower = ORDERS.find(({ below }) => bend < below)?.order ?? Infinity;
  const expanderOver: OrbitModel['expanderOver'] = ({ order, tolerance, region }) => {
    // A set that is asked to be finer or larger than this one gets every degree.
    const isUsual = order <= USUAL_ORDER && tolerance === undefined && region.reach <= settings.reach;
    return (variables) => model.expandTo(isUsual ? lower : Infinity, variables);
  };
  return new OrbitSet({ ...model, spansRegion: true, expanderOver }, options);
}

/** The two ends of the ball along its least certain axis. */
function endsOf(reach: number): number[][] {
  return [-reach, reach].map((end) => [end, 0, 0, 0, 0, 0]);
}

/** The first correction to a straight step to the ball's edge, as a share of the ball's size in the state. */
function bendOf({ state, jacobian, variablesOf }: OrbitModel, reach: number): number {
  const centre = stateToArray(state);
  // A gentle bend is quadratic, and so the same at both ends.
  const [end] = endsOf(reach);
  const reached = variablesOf(stateFromArray(times(jacobian, end).map((x, n) => x + centre[n])));
  if (!reached) return Infinity;
  const correction = times(jacobian, difference(reached, end));
  const sizeOf = (from: number): number => reach * Math.hypot(...jacobian.slice(from, from + 3).flat());
  return Math.max(...[0, 3].map((from) => Math.hypot(...correction.slice(from, from + 3)) / sizeOf(from)));
}

/**
 * Whether both ends of the ball have an orbit. Unless the state is located, or distances are measured and both orbits
 * are closed, they must be at much the same distance and, if asked, of much the same size.
 */
function reachesEnds({ problem, seconds }: SettledFit, model: FitModel, needsSize: boolean): boolean {
  const { sightings, settings } = problem.parts;
  const { observer } =
    sightings.find((sighting) => sighting.seconds >= seconds) ?? sightings[sightings.length - 1];
  const ends: State[] = [];
  for (const end of endsOf(settings.reach)) {
    const state = model.solveAtFit(end);
    if (!state) return false;
    ends.push(state);
  }
  if (isLocated(model)) return true;
  const ranges = ends.map(({ position }) => Math.hypot(...difference(position, observer.receiver.position)));
  const sizes = ends.map((state) => inverseSemiMajorAxis(state));
  const isClosed = sizes.every((size) => size > 0) && !(needsSize && holdsEscape(model, settings.reach));
  if (measuresDistance(problem) && isClosed) return true;
  return !isVague(ranges) && !(needsSize && isVague(sizes));
}

/** Whether the orbit escapes at the point of the ball where, to first order, its energy is greatest. */
function holdsEscape(model: FitModel, reach: number): boolean {
  const slopes = combination(model.jacobian, inverseSemiMajorAxis(varied(model.state)).gradient());
  const state = model.solveAtFit(slopes.map((slope) => (-reach * slope) / Math.hypot(...slopes)));
  return state !== undefined && inverseSemiMajorAxis(state) <= 0;
}

/** Whether the track has ranges or their rates. Its fit is then the better estimate even of a loose orbit. */
export function measuresDistance({ measurements }: FitProblem): boolean {
  return measurements.some(({ kind }) => !isAngle(kind));
}

/** Whether the state is known closely, to first order. The semi-major axis may still be loose. */
export function isLocated({ state, jacobian }: OrbitModel): boolean {
  return (['position', 'velocity'] as const).every(
    (part, n) =>
      Math.hypot(...jacobian.slice(3 * n, 3 * n + 3).flat()) < LOCATED[part] * Math.hypot(...state[part]),
  );
}

/** Whether the ends of a range differ so much that they do not tell one kind of orbit from another. */
export function isVague([one, other]: readonly (number | null)[]): boolean {
  return one === null || other === null || !(one / other > 1 / VAGUE_RATIO && one / other < VAGUE_RATIO);
}

/** The model that is linear in elements, if the projection bears it out at the ends of the fit's own ball. */
function gaussianModel(
  fit: SettledFit,
  projection: Projection,
  model: FitModel,
  mayWiden: boolean,
): OrbitModel | undefined {
  const { parts } = fit.problem;
  const own =
    parts.strays.length > 0
      ? fitModel({ ...fit, problem: new FitProblem({ ...parts, strays: [] }) }, projection)
      : model;
  const [tried, gaussian] = [elementModel(own), elementModel(model)];
  const misses = endsOf(parts.settings.reach).map((end) => {
    const state = tried.solve(end);
    const reached = state && own.variablesOf(state);
    const corrected = reached && tried.solve(difference(end, difference(reached, end)));
    const [before, after] = [state, corrected].map((each) => each && gaussian.variablesOf(each));
    return before && after ? Math.hypot(...difference(after, before)) / parts.settings.reach : Infinity;
  });
  const miss = Math.max(...misses);
  if (miss < LINEAR_SHARE) return gaussian;
  if (!(mayWiden && miss < WIDENED_SHARE)) return undefined;
  return elementModel({ ...model, jacobian: model.jacobian.map((row) => row.map((x) => x * (1 + miss))) });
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
