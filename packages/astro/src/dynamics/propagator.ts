import { flow, FlowError, type FlowOptions, type Scalar, type StepOptions } from '@iod/da';
import { EARTH_MU, EARTH_RADIUS, SECONDS_PER_DAY } from '../constants.js';
import type { EarthOrientation } from '../earth/orientation.js';
import { OrbitError } from '../errors.js';
import { checkedRealState, isPlainState } from '../geometry/floats.js';
import { stateFromArray, stateToArray, stateValue, type State } from '../geometry/state.js';
import { dot, realVector, unit, vectorValue, type Vec3 } from '../geometry/vector.js';
import { propagateKepler } from '../orbits/kepler.js';
import { Epoch } from '../time/epoch.js';
import { heightOf } from './atmosphere.js';
import { checkDynamics, type Dynamics } from './dynamics.js';
import { ImpactError, requireThat, requireWithin } from './errors.js';
import { evaluate, simpleForces, vectorAt, type Forces } from './forces.js';
import { fullForces } from './full-forces.js';
import { hermite, type Knot } from './hermite.js';
import { polarFlow } from './polar-flow.js';

/** How a `Propagator` integrates. `'kepler'` is in closed form, and reads only `from`. */
export interface PropagationOptions extends Pick<StepOptions, 'signal'> {
  /** The most steps to take. A low orbit needs about 50 a revolution. */
  readonly maxSteps?: number;
  /** When the given state holds, in seconds after the propagator's epoch. Default 0. */
  readonly from?: number;
  /** The error allowed in a step, as a share of the orbit's size. Default 1e-12. */
  readonly relativeTolerance?: number;
  /** The height above the ellipsoid at which an orbit has hit the Earth, km. Default 0. */
  readonly lowestHeight?: number;
}

/** The derivatives of x, y, z (km), vx, vy, vz (km/s) at a time in seconds. It is a `VectorField` of any kind. */
export type OrbitField = <T extends Scalar<T>>(state: readonly T[], time: T) => T[];

const DEFAULT_TOLERANCE = 1e-12;
const LONGEST_SPAN = 3653 * SECONDS_PER_DAY;
// A low orbit takes about 50 steps a revolution at that tolerance, so the span is the limit that binds.
const MAX_STEPS = 10_000_000;
// s. The pole is held still for this long, or a radian of motion. That moves an orbit by millimetres a day.
const STILL_POLE_SPAN = 1200;
// km. An orbit that is this far above the ground at both ends of a step does not touch it in between.
const CLEARANCE = 100;
// Radians of motion. The error grows with the sixth power.
const INTERPOLATED_ANGLE = 0.065;

/** An integration that the ground ended. To `flow` and `splitFlow` it is a singularity. */
class Landing extends FlowError {
  constructor(seconds: number) {
    super('propagate', seconds, 'singular', 'the orbit hits the Earth');
  }
}

/** Moves GCRF states, of floats or polynomials, under a force model. Its times are seconds after `epoch`. */
export class Propagator {
  readonly dynamics: Dynamics;
  /** The origin of its times. */
  readonly epoch: Epoch;
  /**
   * The equations of motion, for `flow` and `splitFlow`. Except under `'kepler'`, it throws `FlowError` when the
   * centre of the state is under the ground. It compiles itself, and cannot be traced.
   */
  readonly field: OrbitField;
  /** What suits `field` as options of `flow` and `splitFlow`. */
  readonly stepOptions: Omit<StepOptions, 'to'> = stepOptionsFor(DEFAULT_TOLERANCE);
  private readonly forces: Forces;

  /** `earthOrientation` is read at `epoch`, and only by `'full'`. Throws `DynamicsError`. */
  constructor(dynamics: Dynamics, epoch: Epoch, earthOrientation?: EarthOrientation) {
    requireThat(epoch instanceof Epoch, 'The epoch', 'an Epoch', epoch);
    this.dynamics = checkDynamics(dynamics);
    this.epoch = epoch;
    const isSimple = dynamics === 'kepler' || dynamics === 'j2';
    this.forces = isSimple ? simpleForces(dynamics, epoch) : fullForces(dynamics, epoch, earthOrientation);
    this.field = this.fieldAbove(dynamics === 'kepler' ? -Infinity : 0);
  }

  /** The sum of all the forces at a time, km/s². */
  acceleration(state: State, seconds?: number): Vec3;
  acceleration<T extends Scalar<T>>(state: State<T>, seconds?: number): Vec3<T>;
  acceleration<T extends Scalar<T>>(state: State | State<T>, seconds = 0): Vec3 | Vec3<T> {
    checkTime(seconds);
    if (isPlainState(state)) {
      const sum = vectorValue(this.acceleration(checkedRealState(state), seconds));
      if (sum.every(Number.isFinite)) return sum;
      throw new OrbitError(`The forces are not finite at [${state.position.join(', ')}] km`);
    }
    return evaluate(
      this.forces.formula,
      state,
      this.forces.conditionsAt(seconds, vectorValue(state.position)),
    );
  }

  /**
   * The state at `seconds`, later or earlier. Floats throw `ImpactError` if the orbit hits the Earth, and
   * `OrbitError` if it cannot be followed. Polynomials throw `DomainError` for both, which fails one patch only.
   */
  propagate(state: State, seconds: number, options?: PropagationOptions): State;
  propagate<T extends Scalar<T>>(state: State<T>, seconds: number, options?: PropagationOptions): State<T>;
  propagate<T extends Scalar<T>>(
    state: State | State<T>,
    seconds: number,
    options: PropagationOptions = {},
  ): State | State<T> {
    if (isPlainState(state)) return stateValue(this.propagate(checkedRealState(state), seconds, options));
    const { from = 0, relativeTolerance = DEFAULT_TOLERANCE, lowestHeight = 0, signal } = options;
    [from, seconds].forEach(checkTime);
    requireWithin('The relative tolerance', relativeTolerance, [1e-15, 1e-4]);
    requireWithin('The lowest height', lowestHeight, [-6000, 1000], ' km');
    if (seconds === from) return state;
    if (this.dynamics === 'kepler') return propagateKepler(state, seconds - from);
    if (Math.abs(seconds - from) > LONGEST_SPAN)
      throw new OrbitError(`Perturbed motion is followed for at most ten years, not ${seconds - from} s`);
    try {
      let stepsLeft = options.maxSteps ?? MAX_STEPS;
      const onStep = (_: unknown, time: number): void => {
        if (--stepsLeft < 0) throw new FlowError('propagate', time, 'step-limit', 'it takes too many steps');
      };
      const steps = { ...stepOptionsFor(relativeTolerance), signal, onStep };
      let end = state;
      for (let time = from; time !== seconds;) {
        const scale = timeScale(stateValue(end));
        const longest = this.dynamics === 'j2' ? Math.max(scale, STILL_POLE_SPAN) : Infinity;
        const to = Math.abs(seconds - time) <= longest ? seconds : time + Math.sign(seconds - time) * longest;
        // About what a method of order 8 can cover.
        const initialStep = 3 * relativeTolerance ** (1 / 8) * scale;
        [end, time] = [this.integrate(end, lowestHeight, { ...steps, initialStep, from: time, to }), to];
      }
      return end;
    } catch (error) {
      if (!(error instanceof FlowError) || state.position[0].order > 0) throw error;
      const reached = this.epoch.plus(error.value as number);
      if (error instanceof Landing) throw new ImpactError(reached);
      const cause = error.reason === 'singular' ? 'the forces are too great' : 'it takes too many steps';
      throw new OrbitError(`The orbit cannot be followed beyond ${reached.toISOString()}: ${cause}`);
    }
  }

  /** The states at several times, in the order given, from one integration each way. Times close together are interpolated, to 0.1 mm. */
  statesAt(state: State, times: readonly number[], options?: PropagationOptions): State[];
  statesAt<T extends Scalar<T>>(
    state: State<T>,
    times: readonly number[],
    options?: PropagationOptions,
  ): State<T>[];
  statesAt<T extends Scalar<T>>(
    state: State | State<T>,
    times: readonly number[],
    options: PropagationOptions = {},
  ): (State | State<T>)[] {
    if (isPlainState(state)) return this.statesAt(checkedRealState(state), times, options).map(stateValue);
    if (this.dynamics === 'kepler') return times.map((time) => this.propagate(state, time, options));
    const { from = 0 } = options;
    [from, ...times].forEach(checkTime);
    const knot = (at: State<T>, seconds: number): Knot<T> => ({
      ...at,
      seconds,
      acceleration: this.acceleration(at, seconds),
    });
    const states = new Map([[from, state]]);
    for (const sense of [1, -1]) {
      const ahead = times.filter((time) => sense * (time - from) > 0).sort((a, b) => sense * (a - b));
      for (let next = 0, time = from, start = state; next < ahead.length;) {
        const reach = INTERPOLATED_ANGLE * timeScale(stateValue(start));
        let last = next;
        while (Math.abs(ahead[last + 1] - time) <= reach) last++;
        const end = this.propagate(start, ahead[last], { ...options, from: time });
        if (last > next) {
          const between = hermite(knot(start, time), knot(end, ahead[last]));
          for (const inner of ahead.slice(next, last)) states.set(inner, between(inner));
        }
        [next, time, start] = [last + 1, ahead[last], end];
        states.set(time, end);
      }
    }
    return times.map((time) => states.get(time) as State<T>);
  }

  /** The orbit as a function of the epoch, as `TrackModel` takes it. It is quickest when asked in order of time. */
  trajectory(state: State, options: PropagationOptions = {}): (epoch: Epoch) => State {
    const given = { state, from: options.from ?? 0 };
    let last = given;
    return (epoch) => {
      const seconds = epoch.secondsSince(this.epoch);
      const isNearer = Math.abs(seconds - last.from) < Math.abs(seconds - given.from);
      const start = isNearer && this.dynamics !== 'kepler' ? last : given;
      last = { state: this.propagate(start.state, seconds, { ...options, from: start.from }), from: seconds };
      return last.state;
    };
  }

  private integrate<T extends Scalar<T>>(
    state: State<T>,
    lowestHeight: number,
    options: FlowOptions<T> & { readonly from: number },
  ): State<T> {
    if (this.dynamics === 'j2') {
      const middle = this.forces.conditionsAt((options.from + options.to) / 2, vectorValue(state.position));
      const end = polarFlow(state, vectorAt(middle, 0), EARTH_RADIUS + lowestHeight + CLEARANCE, options);
      if (end) return end;
    }
    return stateFromArray(flow<T>(this.fieldAbove(lowestHeight), stateToArray(state), options));
  }

  private fieldAbove(lowestHeight: number): OrbitField {
    const { conditionsAt, formula } = this.forces;
    const safeRadius = Math.max(0, EARTH_RADIUS + lowestHeight);
    return (components, time) => {
      const state = stateFromArray(components);
      const position = vectorValue(state.position);
      const conditions = conditionsAt(time.value, position);
      if (position[0] ** 2 + position[1] ** 2 + position[2] ** 2 < safeRadius ** 2)
        checkHeight(stateValue(state), vectorAt(conditions, 0), lowestHeight, time.value);
      return [...state.velocity, ...evaluate(formula, state, conditions)];
    };
  }
}

function checkHeight({ position, velocity }: State, pole: Vec3, lowestHeight: number, seconds: number): void {
  const depth = lowestHeight - heightOf(realVector(position), pole).value;
  if (depth <= 0) return;
  // The ground was crossed within this step, so one step of Newton's method finds when.
  const correction = depth / dot(unit(realVector(position)), velocity).value;
  throw new Landing(Math.abs(correction) < 60 ? seconds + correction : seconds);
}

function checkTime(seconds: number): void {
  if (!Number.isFinite(seconds)) throw new OrbitError(`Propagation needs a finite time, not ${seconds}`);
}

/** A component that passes through zero is held to the size of a low orbit. */
function stepOptionsFor(relativeTolerance: number): Omit<StepOptions, 'to'> {
  const [position, velocity] = [5000 * relativeTolerance, 5 * relativeTolerance];
  const absoluteTolerance = [position, position, position, velocity, velocity, velocity];
  return { relativeTolerance, absoluteTolerance, maxSteps: MAX_STEPS };
}

/** The time in which the object moves by its own radius, s. */
function timeScale({ position, velocity }: State): number {
  const radius = Math.max(1, Math.hypot(...position));
  return Math.max(1e-6, radius / Math.max(Math.hypot(...velocity), Math.sqrt(EARTH_MU / radius)));
}
