// The mean elements that SGP4 takes to a given state. They are sought as equinoctial elements, which stay regular
// on circular and equatorial orbits.

import {
  convertAnomaly,
  DEGREE,
  type Epoch,
  OrbitError,
  Sgp4,
  type State,
  stateToArray,
  toKeplerian,
} from '@iod/astro';
import { meanMotionOf } from '@iod/astro/internal';
import { Matrix, solve } from 'ml-matrix';
import { meanElementsOf, type PrintedElements, REVOLUTION_A_DAY } from './layout.js';

/** The miss in six numbers of like size, km, or undefined where SGP4 gives no state. */
type Miss = (variables: readonly number[]) => number[] | undefined;

const MAX_ITERATIONS = 40;
const MAX_DAMPINGS = 12;
const DIFFERENCE_STEP = 1e-7;
/** As a share of the orbit's size: a tenth of the last digit of a TLE's angles. */
const CLOSE_ENOUGH = 1.7e-7;
/**
 * Near the equator, SDP4's lunar and solar terms move the plane by as much as its tilt, and fold the map from mean
 * elements to states. So other planes are tried: these tilts (deg), each with `NODES` nodes.
 */
const TILTS = [0.01, 0.03, 0.06];
const NODES = 8;

const size = (miss?: readonly number[]): number => (miss ? Math.hypot(...miss) : Infinity);

/** Levenberg and Marquardt's descent. */
function descend(missOf: Miss, start: readonly number[], goal: number): readonly number[] {
  let [variables, miss, damping] = [start, missOf(start), 1e-9];
  for (let iteration = 0; miss && size(miss) > goal && iteration < MAX_ITERATIONS; iteration++) {
    const [here, missHere] = [variables, miss];
    const slopes = new Matrix(
      here.map((value, n) =>
        (missOf(here.with(n, value + DIFFERENCE_STEP)) ?? missHere).map(
          (moved, row) => (moved - missHere[row]) / DIFFERENCE_STEP,
        ),
      ),
    );
    const [normal, gradient] = [slopes.mmul(slopes.transpose()), slopes.mmul(Matrix.columnVector(miss))];
    for (let attempt = 0; variables === here && attempt < MAX_DAMPINGS; attempt++) {
      const step = solve(Matrix.eye(6, 6, damping * (1 + normal.trace())).add(normal), gradient);
      const next = here.map((value, n) => value - step.get(n, 0));
      const missThere = missOf(next);
      if (size(missThere) < size(missHere)) [variables, miss, damping] = [next, missThere, damping / 10];
      else damping *= 10;
    }
    if (variables === here) break;
  }
  return variables;
}

/** The elements as a TLE's columns hold them. Each angle makes up for the rounding of those before it. */
function rounded(elements: PrintedElements): PrintedElements {
  const angle = (degrees: number): number => (((Math.round(degrees * 1e4) % 360e4) + 360e4) % 360e4) / 1e4;
  const raan = angle(elements.raan);
  // The node's rounding is taken the short way round, since it is scaled.
  const nodeError = elements.raan - Math.round(elements.raan * 1e4) / 1e4;
  const exactArgp = elements.argp + nodeError * Math.cos(elements.i * DEGREE);
  const argp = angle(exactArgp);
  return {
    meanMotion: Number(elements.meanMotion.toFixed(8)),
    e: Math.min(Number(elements.e.toFixed(7)), 0.9999999),
    i: angle(elements.i),
    raan,
    argp,
    meanAnomaly: angle(elements.meanAnomaly + exactArgp - argp),
    bstar: 0,
  };
}

/**
 * The elements of `epoch`, rounded for a TLE and with no drag, that come nearest to a closed orbit's TEME state
 * `seconds` later, in position and in velocity. The caller judges how near that is. Undefined if SGP4 gives no state.
 */
export function fitElements(target: State, epoch: Epoch, seconds: number): PrintedElements | undefined {
  const { a, e, i, raan, argp, nu } = toKeplerian(target);
  const [rate, sense] = [meanMotionOf(a), i > Math.PI / 2 ? -1 : 1];
  const wanted = stateToArray(target);
  const secondsPerRadian = Math.hypot(...target.position) / Math.hypot(...target.velocity);

  function elementsOf([relativeRate, f, g, h, k, longitude]: readonly number[]): PrintedElements {
    const [node, perigee, tilt] = [Math.atan2(k, h), Math.atan2(g, f), 2 * Math.atan(Math.hypot(h, k))];
    // SDP4 is not periodic in the node at low inclinations, so it is given what the TLE will hold.
    const degrees = (angle: number): number => (((angle / DEGREE) % 360) + 360) % 360;
    return {
      meanMotion: (relativeRate * rate) / REVOLUTION_A_DAY,
      e: Math.hypot(f, g),
      i: (sense > 0 ? tilt : Math.PI - tilt) / DEGREE,
      raan: degrees(node),
      argp: degrees(perigee - sense * node),
      meanAnomaly: degrees(longitude - perigee),
      bstar: 0,
    };
  }
  function missOf(elements: PrintedElements): number[] | undefined {
    try {
      const state = stateToArray(new Sgp4(meanElementsOf(elements, epoch)).temeAt(seconds));
      return state.map((value, n) => (value - wanted[n]) * (n < 3 ? 1 : secondsPerRadian));
    } catch (error) {
      if (error instanceof OrbitError) return undefined;
      throw error;
    }
  }

  const perigee = argp + sense * raan;
  const longitude = perigee + convertAnomaly(nu, { from: 'true', to: 'mean', e });
  const polar = (radius: number, angle: number): number[] => [
    radius * Math.cos(angle),
    radius * Math.sin(angle),
  ];
  const tilt = sense > 0 ? i : Math.PI - i;
  const planes = [polar(Math.tan(tilt / 2), raan)];
  for (const other of tilt < DEGREE ? TILTS : [])
    for (let n = 0; n < NODES; n++)
      planes.push(polar((other * DEGREE) / 2, (2 * Math.PI * (n + 0.5)) / NODES));

  const goal = CLOSE_ENOUGH * Math.hypot(...target.position);
  const fits: { elements: PrintedElements; miss: number }[] = [];
  for (const plane of planes) {
    const start = [1, ...polar(e, perigee), ...plane, longitude];
    const exact = elementsOf(descend((variables) => missOf(elementsOf(variables)), start, goal / 100));
    const elements = rounded(exact);
    fits.push({ elements, miss: size(missOf(elements)) });
    if (fits[fits.length - 1].miss < 20 * goal) break;
  }
  const best = fits.reduce((nearest, fit) => (fit.miss < nearest.miss ? fit : nearest));
  return best.miss < Infinity ? best.elements : undefined;
}
