import type { Scalar } from '@iod/da';
import { TrackError } from '../errors.js';
import { checkedRealState, fieldValues, isPlainState } from '../geometry/floats.js';
import type { State } from '../geometry/state.js';
import { squaredNorm, subtract } from '../geometry/vector.js';
import { checkPositive } from '../orbits/checks.js';
import { MEASUREMENT_KINDS, type MeasurementKind } from '../tracks/track.js';
import { azElOf, raDecOf } from './angles.js';
import type { Observer } from './observer.js';
import { pathLength, seenMotion } from './signal-path.js';

const RANGE_DERIVATIVES: readonly MeasurementKind[] = ['range', 'rangeRate', 'rangeAccel', 'rangeJerk'];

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
  const wants = (kind: MeasurementKind): boolean => kinds.includes(kind as K);
  const order = RANGE_DERIVATIVES.findLastIndex(wants);
  const object = seenMotion(state, observer, Math.max(order, 0));
  const sight = subtract(object[0], observer.receiver.position);
  checkPositive(squaredNorm(sight), 'A measurement', 'distance from the site');

  const all: Partial<Record<MeasurementKind, T>> = {};
  if (wants('ra') || wants('dec')) [all.ra, all.dec] = raDecOf(sight, observer);
  if (wants('az') || wants('el')) [all.az, all.el] = azElOf(sight, observer);
  if (order >= 0) [all.range, all.rangeRate, all.rangeAccel, all.rangeJerk] = pathLength(object, observer);

  const predicted = {} as Record<K, T>;
  for (const kind of kinds) {
    if (!MEASUREMENT_KINDS.includes(kind))
      throw new TrackError(`A measurement is one of ${MEASUREMENT_KINDS.join(', ')}, not ${kind}`);
    predicted[kind] = all[kind] as T;
  }
  return predicted;
}
