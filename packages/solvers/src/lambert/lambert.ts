import {
  add,
  cross,
  dot,
  EARTH_MU,
  norm,
  realVector,
  scale,
  subtract,
  unit,
  vectorValue,
  type Vec3,
} from '@iod/astro';
import { real, type Real, type Scalar } from '@iod/da';
import { requireChoice, requireOption, SolveError } from '../errors.js';
import { solveTimeEquation, yAt, type LambertBranch } from './time-equation.js';

/** Which way round: through less or more than 180°, or anticlockwise or clockwise about the `normal`. */
export type LambertDirection = 'short-way' | 'long-way' | 'prograde' | 'retrograde';

/** Two positions, the time between them, and which of the orbits that join them is wanted. */
export interface LambertProblem<T = number> {
  /** km, in an inertial frame. */
  readonly from: Vec3<T>;
  /** km. */
  readonly to: Vec3<T>;
  /** s, positive. */
  readonly timeOfFlight: NoInfer<T> | number;
  /** Default `'short-way'`. A polar orbit is neither prograde nor retrograde about the z axis. */
  readonly direction?: LambertDirection;
  /** Whole revolutions on the way. Default 0. */
  readonly revolutions?: number;
  /** Needed when `revolutions` is above 0. */
  readonly branch?: LambertBranch;
  /**
   * The axis of `'prograde'` and `'retrograde'`; by default the z axis. Positions 180° apart need it: their
   * orbit lies in the plane nearest to perpendicular to it, and `'short-way'` is then `'prograde'`.
   */
  readonly normal?: Vec3;
  /** km³/s². Default: the Earth's. */
  readonly mu?: number;
}

/** The velocities at the two ends, km/s. */
export interface LambertVelocities<T = number> {
  /** At `from`, km/s. */
  readonly departure: Vec3<T>;
  /** At `to`, km/s. */
  readonly arrival: Vec3<T>;
}

// Within this angle (rad) round-off, not the positions, would choose the plane or the sense.
const DEGENERATE_ANGLE = 1e-10;

/**
 * The two-body orbit from one position to another in a given time, on any conic, for plain numbers or any
 * `Scalar`. Throws `SolveError` if there is none, or if the problem does not single one out.
 */
export function lambert(problem: LambertProblem): LambertVelocities;
export function lambert<T extends Scalar<T>>(problem: LambertProblem<T>): LambertVelocities<T>;
export function lambert<T extends Scalar<T>>(
  problem: LambertProblem | LambertProblem<T>,
): LambertVelocities | LambertVelocities<T> {
  if (typeof problem.from[0] === 'number') {
    const floats = problem as LambertProblem;
    for (const name of ['from', 'to'] as const) {
      const isVector = floats[name]?.length === 3 && floats[name].every(Number.isFinite);
      requireOption(isVector, name, 'a finite vector of three numbers', floats[name]);
    }
    const { departure, arrival } = lambert<Real>({
      ...floats,
      from: realVector(floats.from),
      to: realVector(floats.to),
    });
    return { departure: vectorValue(departure), arrival: vectorValue(arrival) };
  }
  const generic = problem as LambertProblem<T>;
  checkProblem(generic);
  const velocities = transfer(generic);
  if (typeof velocities === 'string') throw new SolveError('no-solution', velocities);
  return velocities;
}

/** The velocities, or why there are none. Searches meet many of those, and an exception is slow. */
export function transfer<T extends Scalar<T>>(problem: LambertProblem<T>): LambertVelocities<T> | string {
  const { from, to, timeOfFlight, revolutions = 0, branch = 'low-energy', mu = EARTH_MU } = problem;
  const [r1, r2] = [norm(from), norm(to)];
  const [u1, u2] = [scale(from, r1.reciprocal()), scale(to, r2.reciprocal())];
  const halfway = halfwayDirection(u1, u2, problem);
  if (typeof halfway === 'string') return halfway;

  const meanRadius = r1.mul(r2).sqrt();
  const k = meanRadius.mul(dot(halfway, u1));
  const chord = subtract(to, from);
  // The two forms are equal; the first keeps its digits on a short arc.
  const y0 = k.value > 0 ? dot(chord, chord).div(r1.add(r2).add(k.mul(2))) : r1.add(r2).sub(k.mul(2));
  const time = k.constant(Math.sqrt(2 * mu)).mul(timeOfFlight);
  const equation = { k, y0, time, revolutions };
  const x = solveTimeEquation(equation, branch);
  if (x === undefined || !(yAt(equation, x).value > 0)) {
    return `The time of flight is too short for this transfer with ${revolutions} whole revolutions`;
  }

  const speed = yAt(equation, x)
    .div(2 * mu)
    .pow(-0.5);
  const radial = x.mul(-2).add(1).mul(speed);
  const along = meanRadius.mul(speed);
  return {
    departure: subtract(scale(halfway, along.div(r1)), scale(u1, radial)),
    arrival: subtract(scale(u2, radial), scale(halfway, along.div(r2))),
  };
}

/** The unit vector half-way round the transfer angle. It holds both the plane and the sense of motion. */
function halfwayDirection<T extends Scalar<T>>(
  u1: Vec3<T>,
  u2: Vec3<T>,
  { direction = 'short-way', normal, revolutions = 0 }: LambertProblem<T>,
): Vec3<T> | string {
  const pole = cross(realVector(vectorValue(u1)), vectorValue(u2));
  const isCollinear = norm(pole).value < DEGENERATE_ANGLE;
  const isObtuse = dot(realVector(vectorValue(u1)), vectorValue(u2)).value < 0;
  let sense = direction === 'short-way' || direction === 'prograde' ? 1 : -1;

  if (isCollinear && isObtuse) {
    if (!normal) return 'The positions are 180° apart, so any plane holds them: give a normal';
    const across = cross(subtract(u2, u1), vectorValue(unit(realVector(normal))));
    if (Math.hypot(...vectorValue(across)) < DEGENERATE_ANGLE) return 'The normal lies along the positions';
    return scale(unit(across), sense);
  }
  if (isCollinear && (direction !== 'short-way' || revolutions > 0)) {
    return 'The positions lie in the same direction from the centre, so they fix no plane';
  }
  if (direction === 'prograde' || direction === 'retrograde') {
    const tilt = dot(unit(pole), unit(realVector(normal ?? [0, 0, 1]))).value;
    if (Math.abs(tilt) < DEGENERATE_ANGLE) {
      return `The orbit is polar, so neither way round is ${direction}: choose short-way or long-way, or give a normal`;
    }
    sense *= Math.sign(tilt);
  }
  const sum = add(u1, u2);
  if (!isObtuse) return scale(unit(sum), sense);
  // Near 180° round-off in the small sum would tilt it towards the positions.
  const across = unit(subtract(u2, u1));
  return scale(unit(subtract(sum, scale(across, dot(sum, across)))), sense);
}

function checkProblem<T extends Scalar<T>>(problem: LambertProblem<T>): void {
  const { timeOfFlight, direction = 'short-way', revolutions = 0, branch, mu = EARTH_MU } = problem;
  const vectors = { from: vectorValue(problem.from), to: vectorValue(problem.to), normal: problem.normal };
  for (const [name, vector = [0, 0, 1]] of Object.entries(vectors)) {
    const length = Math.hypot(...vector);
    requireOption(
      length > 0 && length < Infinity,
      name,
      'a finite vector other than zero',
      vector.join(', '),
    );
  }
  const seconds = (typeof timeOfFlight === 'number' ? real(timeOfFlight) : timeOfFlight).value;
  requireOption(seconds > 0 && seconds < Infinity, 'timeOfFlight', 'a positive number', seconds);
  requireOption(mu > 0 && mu < Infinity, 'mu', 'a positive number', mu);
  requireOption(
    Number.isInteger(revolutions) && revolutions >= 0,
    'revolutions',
    'a whole number',
    revolutions,
  );
  requireChoice('direction', direction, ['short-way', 'long-way', 'prograde', 'retrograde']);
  if (revolutions > 0) requireChoice('With whole revolutions, branch', branch, ['low-energy', 'high-energy']);
}
