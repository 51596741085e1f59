import {
  EARTH_MU,
  inverseSemiMajorAxis,
  Propagator,
  type Dynamics,
  type Epoch,
  type State,
} from '@iod/astro';
import { dynamicsName, fullSettings } from '@iod/astro/internal';
import type { Taylor } from '@iod/da';
import { SolveError } from '../errors.js';

/** A stretch of time under one force model. It begins where the last one ended. */
export interface Leg {
  readonly to: Epoch;
  readonly dynamics: Dynamics;
}

interface Stage {
  readonly propagator: Propagator;
  readonly seconds: number;
  readonly lowestHeight: number;
}

export const MAX_LEGS = 100;
/** The work of one revolution, in that under `'j2'`. */
const WORK_PER_REVOLUTION = { kepler: 0, j2: 1, full: 25 };
/** A year of a low orbit under `'j2'`, and two weeks under `'full'`. */
const MAX_WORK = 6000;
// km. With no air to stop them, orbits pass under the ground as they do in the closed form.
const AIRLESS_DEPTH = -3000;

/** The legs from an epoch to another, to be travelled either way. */
export class Journey {
  readonly from: Epoch;
  readonly legs: readonly Leg[];
  readonly #stages: readonly Stage[];

  constructor(from: Epoch, legs: readonly Leg[]) {
    if (legs.length > MAX_LEGS)
      throw new SolveError('invalid-option', `A set can change its dynamics at most ${MAX_LEGS} times`);
    this.from = from;
    this.legs = legs;
    this.#stages = legs.map(({ to, dynamics }, n) => {
      const start = n === 0 ? from : legs[n - 1].to;
      const lowestHeight = dynamicsName(dynamics) === 'full' ? 0 : AIRLESS_DEPTH;
      return { propagator: new Propagator(dynamics, start), seconds: to.secondsSince(start), lowestHeight };
    });
  }

  get last(): Leg {
    return this.legs[this.legs.length - 1];
  }

  /** Whether the flow keeps the volume of states, as all forces but drag do (Liouville's theorem). */
  get keepsVolume(): boolean {
    return this.legs.every(
      ({ dynamics }) =>
        dynamics === 'kepler' || dynamics === 'j2' || !fullSettings(dynamics).forces.includes('drag'),
    );
  }

  /** With one more leg. If the dynamics are those of the last, the two become one. */
  extendedBy(leg: Leg): Journey {
    const isSame = JSON.stringify(settled(leg.dynamics)) === JSON.stringify(settled(this.last.dynamics));
    return new Journey(this.from, [...(isSame ? this.legs.slice(0, -1) : this.legs), leg]);
  }

  /** The cost of following the orbit that starts at this state, in revolutions under `'j2'`. */
  workFor(start: State): number {
    const motion = meanMotion(start);
    return this.#stages.reduce((sum, { propagator, seconds }) => {
      const turns = (Math.abs(seconds) * motion) / (2 * Math.PI);
      return sum + WORK_PER_REVOLUTION[dynamicsName(propagator.dynamics)] * (seconds && turns + 0.1);
    }, 0);
  }

  /** Throws if this orbit would take too long to follow. */
  requireFeasible(start: State): void {
    if (this.workFor(start) <= MAX_WORK) return;
    const limits = `${MAX_WORK} revolutions under j2 dynamics, or ${MAX_WORK / WORK_PER_REVOLUTION.full} under full`;
    const problem = `${this.last.to} is too far from ${this.from}: a set can be propagated for ${limits}`;
    throw new SolveError('invalid-option', problem);
  }

  forward(state: State, relativeTolerance?: number): State;
  forward(state: State<Taylor>, relativeTolerance?: number): State<Taylor>;
  forward(state: State | State<Taylor>, relativeTolerance?: number): State | State<Taylor> {
    return this.#stages.reduce(
      (now, { propagator, seconds, lowestHeight }) =>
        propagator.propagate(now, seconds, { lowestHeight, relativeTolerance }),
      state as State<Taylor>,
    );
  }

  backward(state: State): State {
    return this.#stages.reduceRight(
      (now, { propagator, seconds, lowestHeight }) =>
        propagator.propagate(now, 0, { from: seconds, lowestHeight }),
      state,
    );
  }
}

/** The dynamics with no default left open, so that a later release reads them alike. */
export function settled(dynamics: Dynamics): Dynamics {
  return dynamics === 'kepler' || dynamics === 'j2' ? dynamics : fullSettings(dynamics);
}

/** rad/s, and 0 for an orbit that escapes. */
function meanMotion(state: State): number {
  return Math.sqrt(EARTH_MU * Math.max(0, inverseSemiMajorAxis(state)) ** 3);
}
