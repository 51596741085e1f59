// A pair of angles has a pole: the zenith, or a celestial one. Azimuth spins there and elevation has a corner, so
// neither biases to first order nor a polynomial can follow them. Such angles are given less weight.

import type { MeasurementKind } from '@iod/astro';
import { isAngle, type Sighting } from '@iod/solvers/internal';

// rad from a pole. Biases are allowed for to first order, and an angle's curvature grows with the inverse of that
// distance on the sky, or with its square on the azimuth coordinate. Nearer than this, so does its sigma.
const KEYHOLE = 0.1;
// Nearer a pole than this many rad or sigmas, the orbits of a set pass on both sides of it. The sigmas of both angles
// then grow as the terms of a fourth-order expansion do.
const CORE = { angle: 0.005, sigmas: 10, power: 4 };
// Keeps a sigma finite at the pole itself.
const NEAREST = 1e-6;

/** A sighting's sigmas, raised for angles near their pole. */
export function loosenedAtPoles(
  { observation, kinds }: Pick<Sighting, 'observation' | 'kinds'>,
  sigmas: readonly number[],
  hasBiases: boolean,
): number[] {
  const factorOf = (kind: MeasurementKind): number => {
    const height = kind === 'az' || kind === 'el' ? 'el' : 'dec';
    if (!isAngle(kind) || !kinds.includes(height)) return 1;
    const distance = Math.max(NEAREST, Math.abs(Math.cos(observation[height] as number)));
    const core = Math.max(CORE.angle, CORE.sigmas * sigmas[kinds.indexOf(height)]);
    const keyhole = hasBiases ? (KEYHOLE / distance) ** (kind === 'az' ? 2 : 1) : 1;
    return Math.max(1, keyhole) * Math.max(1, core / distance) ** CORE.power;
  };
  return kinds.map((kind, n) => sigmas[n] * factorOf(kind));
}
