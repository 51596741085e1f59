import { EARTH_J2, EARTH_MU, EARTH_RADIUS, type State, type Vec3 } from '@iod/astro';

/** Of the last correction to a step, relative to the radius. The error left is far smaller. */
const TOLERANCE = 1e-13;
const MAX_STAGES = 9;

/**
 * One step under point-mass gravity and J2, good to round-off over a third of a radian of orbit.
 * It is leapfrog in 1, 2, 3… substeps, extrapolated to none: the error is a series in the square of the substep.
 */
export function j2Step(state: State, seconds: number, pole: Vec3): State {
  const tolerance = TOLERANCE * Math.hypot(...state.position);
  // Neville's table, kept in place: table[0] is the best estimate so far.
  const table = [leapfrog(state, seconds, 1, pole)];
  for (let stage = 2, correction = Infinity; stage <= MAX_STAGES && correction > tolerance; stage++) {
    table.push(leapfrog(state, seconds, stage, pole));
    for (let k = stage - 2; k >= 0; k--) {
      const weight = 1 / ((stage / (k + 1)) ** 2 - 1);
      correction = 0;
      for (let n = 0; n < 6; n++) {
        const change = weight * (table[k + 1][n] - table[k][n]);
        table[k][n] = table[k + 1][n] + change;
        correction = Math.max(correction, Math.abs(n < 3 ? change : change * seconds));
      }
    }
  }
  const [x, y, z, vx, vy, vz] = table[0];
  return { position: [x, y, z], velocity: [vx, vy, vz] };
}

/**
 * Gravity is written out in floats because a search takes millions of substeps, and the generic formula of
 * `@iod/astro` would be most of its time. A test holds the two together.
 */
function leapfrog({ position, velocity }: State, seconds: number, substeps: number, pole: Vec3): number[] {
  const h = seconds / substeps;
  const y = [position[0], position[1], position[2], velocity[0], velocity[1], velocity[2]];
  for (let substep = 0; substep <= substeps; substep++) {
    const r2 = y[0] * y[0] + y[1] * y[1] + y[2] * y[2];
    const z = y[0] * pole[0] + y[1] * pole[1] + y[2] * pole[2];
    const central = -EARTH_MU / (r2 * Math.sqrt(r2));
    const oblate = (central * 1.5 * EARTH_J2 * EARTH_RADIUS * EARTH_RADIUS) / r2;
    const radial = central + oblate * (1 - (5 * z * z) / r2);
    const kick = substep === 0 || substep === substeps ? h / 2 : h;
    for (let n = 0; n < 3; n++) {
      y[n + 3] += kick * (radial * y[n] + 2 * oblate * z * pole[n]);
      if (substep < substeps) y[n] += h * y[n + 3];
    }
  }
  return y;
}
