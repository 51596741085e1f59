// The passes of Section V. The paper gives no epoch, so we turn the Earth until α is what it states.

import { DEGREE, EARTH_ROTATION_RATE, fromKeplerian, predictMeasurements, Propagator } from '@iod/astro';
import { idealObserver, passGeometry, type Scene } from '@iod/kinematic';
import { ORBIT, type Scenario } from './printed.js';

/** A sphere at rest with point-mass gravity, or a rotating Earth with J2. */
export type Earth = 'rest' | 'rotating';
export const EARTHS: readonly Earth[] = ['rest', 'rotating'];
export const EARTH_LABELS = { rest: 'At rest', rotating: 'Rotating, J2' };

export const KINDS = ['range', 'az', 'el', 'rangeRate', 'rangeAccel', 'rangeJerk'] as const;

// s. No pass at this height lasts twice as long.
const FARTHEST = 600;
const HALVINGS = 24;

/** The Greenwich angle (rad) at this many seconds after the top of the pass over the Earth at rest, by (66). */
export function greenwichAngle({ alphaDeg, longitudeDeg }: Scenario, earth: Earth, seconds: number): number {
  const top = ORBIT.raan - longitudeDeg * DEGREE - Math.asin(Math.sin(alphaDeg * DEGREE) / Math.sin(ORBIT.i));
  return top + (earth === 'rest' ? 0 : EARTH_ROTATION_RATE * seconds);
}

export function sceneAt(scenario: Scenario, earth: Earth, seconds: number): Scene {
  const observerAt = (time: number): Scene['observer'] =>
    idealObserver({
      ...{ latitudeDeg: 0, longitudeDeg: scenario.longitudeDeg, heightM: 0 },
      greenwichAngle: greenwichAngle(scenario, earth, time),
      ...(earth === 'rotating' && { rotationRate: EARTH_ROTATION_RATE, gravity: 'j2' }),
    });
  const first = observerAt(0);
  const top = fromKeplerian({ ...ORBIT, nu: -passGeometry(fromKeplerian({ ...ORBIT, nu: 0 }), first).beta });
  const state = new Propagator(earth === 'rest' ? 'kepler' : 'j2', first.epoch).propagate(top, seconds);
  return { state, observer: observerAt(seconds) };
}

/** Even times (s) from the rising to the setting. */
export function visibleTimes(scenario: Scenario, earth: Earth, count: number): number[] {
  const [rise, set] = [-FARTHEST, FARTHEST].map((end) => {
    let seen = 0;
    for (let k = 1; k <= HALVINGS; k++) {
      const { state, observer } = sceneAt(scenario, earth, seen + end / 2 ** k);
      if (predictMeasurements(state, observer, ['el']).el > 0) seen += end / 2 ** k;
    }
    return seen;
  });
  return evenly(rise, set, count);
}

export function evenly(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, n) => from + ((to - from) * n) / (count - 1));
}
