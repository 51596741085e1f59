import { Taylor, type Algebra, type CompiledFormula, type Scalar } from '@iod/da';
import { TrackError } from '../errors.js';
import { positiveAngle } from '../geometry/angle.js';
import { checkedRealState, fieldValues, isPlainState } from '../geometry/floats.js';
import { stateFromArray, stateToArray, type State } from '../geometry/state.js';
import { squaredNorm, subtract, type Vec3 } from '../geometry/vector.js';
import { checkPositive } from '../orbits/checks.js';
import { MEASUREMENT_KINDS, type MeasurementKind } from '../tracks/track.js';
import { celestialAngles, horizonAngles } from './angles.js';
import { mapObserver, type Observer, type ObserverOf } from './observer.js';
import { pathLength, seenMotion } from './signal-path.js';

const RANGE_DERIVATIVES: readonly MeasurementKind[] = ['range', 'rangeRate', 'rangeAccel', 'rangeJerk'];
const CENTRE: Vec3 = [0, 0, 0];

interface Flattened {
  /** The inputs of a compiled formula: room for a state, and then the observer's numbers. */
  readonly template: readonly (number | null)[];
  /** A code for which parts the observer has. */
  readonly make: number;
}

const flattenings = new WeakMap<Observer, Flattened>();
const compilations = new WeakMap<Algebra, Map<number, CompiledFormula>>();

/**
 * What an observer measures of an object whose GCRF state at the observer's epoch is `state`.
 * The units are those of `Observation`; `ra` and `az` are in [0, 2π). `rangeAccel` and `rangeJerk` depend
 * on the `gravity` that the observer was made with.
 */
export function predictMeasurements<K extends MeasurementKind>(
  state: State,
  observer: Observer,
  kinds: readonly K[],
): Record<K, number>;
export function predictMeasurements<K extends MeasurementKind, T extends Scalar<T>>(
  state: State<T>,
  observer: Observer,
  kinds: readonly K[],
): Record<K, T>;
export function predictMeasurements<K extends MeasurementKind, T extends Scalar<T>>(
  state: State | State<T>,
  observer: Observer,
  kinds: readonly K[],
): Record<K, number | T> {
  if (isPlainState(state)) return fieldValues(predictMeasurements(checkedRealState(state), observer, kinds));
  const values = measurementsOf(state, observer, kinds);
  const predicted = {} as Record<K, T>;
  kinds.forEach(
    (kind, n) => (predicted[kind] = kind === 'ra' || kind === 'az' ? positiveAngle(values[n]) : values[n]),
  );
  return predicted;
}

/** `predictMeasurements` as a list in the order of `kinds`, with `ra` and `az` from −π to π. */
export function measurementsOf<T extends Scalar<T>>(
  state: State<T>,
  observer: Observer,
  kinds: readonly MeasurementKind[],
): T[] {
  const { receiver, transmitter, corrections } = observer;
  for (const kind of kinds)
    if (!MEASUREMENT_KINDS.includes(kind))
      throw new TrackError(`A measurement is one of ${MEASUREMENT_KINDS.join(', ')}, not ${kind}`);
  const order = highestDerivative(kinds);
  if (corrections !== 'none' || order >= 2) checkApart(state.position, CENTRE, 'Gravity', 'the centre');
  checkApart(state.position, receiver.position, 'A measurement', 'the site');
  if (transmitter && order >= 0)
    checkApart(state.position, transmitter.position, 'A measurement', 'the site');
  const first: unknown = state.position[0];
  // Only a list that repeats a kind is longer, and its key would not be exact.
  if (!(first instanceof Taylor) || kinds.length > MEASUREMENT_KINDS.length)
    return formula(state, observer, kinds);
  const { template, make } = flattened(observer);
  const inputs = template.slice() as (Taylor | number)[];
  stateToArray(state).forEach((component, n) => (inputs[n] = component as unknown as Taylor));
  let known = compilations.get(first.algebra);
  if (!known) compilations.set(first.algebra, (known = new Map()));
  const key = kinds.reduce((code, kind) => 16 * code + MEASUREMENT_KINDS.indexOf(kind) + 1, make);
  let compiled = known.get(key);
  if (!compiled) known.set(key, (compiled = compile(first.algebra, inputs.length, observer, kinds)));
  return compiled(inputs) as unknown as T[];
}

/** It never reads a value, so that it can be compiled. */
function formula<T extends Scalar<T>>(
  state: State<T>,
  observer: ObserverOf<T | number>,
  kinds: readonly MeasurementKind[],
): T[] {
  const order = highestDerivative(kinds);
  const object = seenMotion(state, observer, Math.max(order, 0));
  const sight = subtract(object[0], observer.receiver.position);
  const all: Partial<Record<MeasurementKind, T>> = {};
  if (kinds.includes('ra') || kinds.includes('dec')) [all.ra, all.dec] = celestialAngles(sight, observer);
  if (kinds.includes('az') || kinds.includes('el')) [all.az, all.el] = horizonAngles(sight, observer);
  if (order >= 0) [all.range, all.rangeRate, all.rangeAccel, all.rangeJerk] = pathLength(object, observer);
  return kinds.map((kind) => all[kind] as T);
}

/** The observer's numbers are inputs, so one compilation serves every observation of the same make. */
function compile(
  algebra: Algebra,
  count: number,
  observer: Observer,
  kinds: readonly MeasurementKind[],
): CompiledFormula {
  return algebra.compile(count, (inputs) => {
    let next = 6;
    const traced = mapObserver(observer, () => [inputs[next++], inputs[next++], inputs[next++]]);
    return formula(stateFromArray(inputs.slice(0, 6)), traced, kinds);
  });
}

function flattened(observer: Observer): Flattened {
  let flat = flattenings.get(observer);
  if (!flat) {
    const template: (number | null)[] = [null, null, null, null, null, null];
    mapObserver(observer, (vector) => (template.push(...vector), vector));
    const { corrections, transmitter, aberration, pole } = observer;
    const make = [corrections !== 'none', transmitter, aberration, pole].reduce<number>(
      (code, has) => 2 * code + (has ? 1 : 0),
      1,
    );
    flattenings.set(observer, (flat = { template, make }));
  }
  return flat;
}

/** Of the range, or −1 if no kind needs it. */
function highestDerivative(kinds: readonly MeasurementKind[]): number {
  return RANGE_DERIVATIVES.findLastIndex((kind) => kinds.includes(kind));
}

function checkApart<T extends Scalar<T>>(
  position: Vec3<T>,
  place: Vec3,
  operation: string,
  name: string,
): void {
  let squared = 0;
  for (let n = 0; n < 3; n++) squared += (position[n].value - place[n]) ** 2;
  if (!(squared > 0 && squared < Infinity))
    checkPositive(squaredNorm(subtract(position, place)), operation, `distance from ${name}`);
}
