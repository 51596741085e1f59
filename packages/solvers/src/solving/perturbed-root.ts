// The methods search in two-body motion. Each root that matters is then carried into the dynamics of the solve.

import { stateFromArray, stateToArray } from '@iod/astro';
import { orUndefined } from '../numerics/or-undefined.js';
import { difference } from '../numerics/matrices.js';
import type { Evidence } from './evidence.js';
import { invertMeasurements, invertNearby } from './invert-measurements.js';
import type { Root } from './method.js';
import { Shooting } from './shooting.js';
import { predictedValues, stateAt, type Orbit } from './sightings.js';

/** What the dynamics change in a root. */
type Change = Partial<Omit<Root, 'processing' | 'revolutions'>>;

// A search may ask before the ranking does. An orbit belongs to one root of one evidence.
const changes = new WeakMap<Orbit, Change>();
const orbitsAtEpoch = new WeakMap<Orbit, Orbit>();

/** The root's counterpart in the dynamics of the solve. If it has none it stays two-body, with no `motion`. */
export function perturbed(root: Root, evidence: Evidence): Root {
  if (root.orbit.motion || !evidence.settings.motion) return root;
  const change = changes.get(root.orbit) ?? orUndefined(() => changeOf(root, evidence)) ?? {};
  changes.set(root.orbit, change);
  return { ...root, ...change };
}

/** The same orbit at the epoch. If it falls to the ground on the way, it goes on as a two-body orbit. */
export function atEpoch(orbit: Orbit): Orbit {
  const moved = (from: Orbit): Orbit => ({ ...from, state: stateAt(from, 0), seconds: 0 });
  const result =
    orbitsAtEpoch.get(orbit) ?? orUndefined(() => moved(orbit)) ?? moved({ ...orbit, motion: undefined });
  orbitsAtEpoch.set(orbit, result);
  return result;
}

function changeOf(root: Root, { chosen, settings }: Evidence): Change | undefined {
  const shooting = new Shooting(chosen, settings.noise);
  const start = { ...root.orbit, motion: settings.motion };
  const hit = shooting.hit(root.values, start);
  // Near a fold the perturbations can remove a root. Over whole revolutions no small change makes up for them.
  const orbit = hit?.orbit ?? (root.revolutions === 0 ? shooting.approach(root.values, start) : undefined);
  if (!orbit) return undefined;
  const values = hit ? root.values : predictedValues(chosen, orbit);

  const offset = difference(stateToArray(root.orbit.state), stateToArray(orbit.state));
  const guessFor = (others: readonly number[]): Orbit | undefined => {
    if (root.revolutions > 0) return orbit;
    // The two-body root follows the bends of a wide set, and stays on its branch.
    const twoBody = root.solve(difference(others, difference(values, root.values)), orbit.seconds);
    return twoBody && { ...orbit, state: stateFromArray(difference(stateToArray(twoBody), offset)) };
  };
  const isOwn = (others: readonly number[]): boolean => others.every((value, n) => value === values[n]);
  const rootFrom = (guess: Orbit | undefined, others: readonly number[]): Orbit | undefined => {
    const found = guess && shooting.hit(others, guess);
    return found && (!hit || found.orientation === hit.orientation) ? found.orbit : undefined;
  };
  return {
    orbit,
    values,
    isDisplaced: !hit,
    solve: (others, seconds) => {
      if (isOwn(others) && seconds === 0) return atEpoch(orbit).state;
      const found = isOwn(others) ? orbit : rootFrom(guessFor(others), others);
      return found && orUndefined(() => stateAt(found, seconds));
    },
    expand: (others, seconds) => {
      const centre = others.map(({ value }) => value);
      if (isOwn(centre)) return invertMeasurements(chosen, orbit, others, seconds);
      const guess = guessFor(centre);
      const direct = guess && root.revolutions === 0 && invertNearby(chosen, guess, others, seconds);
      if (direct) return direct;
      const found = rootFrom(guess, centre);
      return found && invertMeasurements(chosen, found, others, seconds);
    },
  };
}
