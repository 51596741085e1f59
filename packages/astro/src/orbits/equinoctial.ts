import type { Scalar } from '@iod/da';
import { DEGREE, EARTH_MU } from '../constants.js';
import { OrbitError } from '../errors.js';
import { positiveAngle } from '../geometry/angle.js';
import { checkedRealState, fieldValues, isPlainState, realFields } from '../geometry/floats.js';
import { stateValue, type State } from '../geometry/state.js';
import { dot, scale, type Vec3 } from '../geometry/vector.js';
import { checkPositive } from './checks.js';
import { angularMomentum, eccentricityVector, stateOnConic } from './conic.js';

/** The usual `'prograde'` form (I = 1) is singular only at i = 180°; the `'retrograde'` (I = −1) only at i = 0. */
export type EquinoctialForm = 'prograde' | 'retrograde';

/** Modified equinoctial elements, which hold every conic. */
export interface EquinoctialElements<T = number> {
  /** Semi-latus rectum, km. */
  readonly p: T;
  /** e cos(argp + I raan). */
  readonly f: T;
  /** e sin(argp + I raan). */
  readonly g: T;
  /** tan(i/2)^I cos(raan). */
  readonly h: T;
  /** tan(i/2)^I sin(raan). */
  readonly k: T;
  /** True longitude, I raan + argp + nu, rad. */
  readonly L: T;
  /** Default `'prograde'`. */
  readonly form?: EquinoctialForm;
}

const COS_RETROGRADE_LIMIT = Math.cos(175 * DEGREE);

/**
 * The osculating elements, with L in [0, 2π). Unless a form is named, it is `'retrograde'` for i > 175°
 * and otherwise `'prograde'`. Name it when the elements of several states must be comparable.
 */
export function toEquinoctial(
  state: State,
  mu?: number,
  form?: EquinoctialForm,
): Required<EquinoctialElements>;
export function toEquinoctial<T extends Scalar<T>>(
  state: State<T>,
  mu?: number,
  form?: EquinoctialForm,
): Required<EquinoctialElements<T>>;
export function toEquinoctial<T extends Scalar<T>>(
  state: State | State<T>,
  mu = EARTH_MU,
  form?: EquinoctialForm,
): Required<EquinoctialElements<number | T>> {
  if (isPlainState(state)) {
    const { form: chosen, ...elements } = toEquinoctial(checkedRealState(state), mu, form);
    return { ...fieldValues(elements), form: chosen };
  }
  const { normal, size } = angularMomentum(state);
  form ??= normal[2].value < COS_RETROGRADE_LIMIT ? 'retrograde' : 'prograde';
  const divisor = checkPositive(
    normal[2].mul(signOf(form)).add(1),
    `The ${form} equinoctial form`,
    '1 + I cos i',
  );
  const [h, k] = [normal[1].div(divisor).neg(), normal[0].div(divisor)];
  const [first, second] = axesOf(h, k, form);
  const toPerigee = eccentricityVector(state, mu);
  const L = positiveAngle(dot(state.position, second).atan2(dot(state.position, first)));
  return { p: size.square().div(mu), f: dot(toPerigee, first), g: dot(toPerigee, second), h, k, L, form };
}

/** The state (km, km/s) on any conic. `mu` is in km³/s², and by default the Earth's. */
export function fromEquinoctial(elements: EquinoctialElements, mu?: number): State;
export function fromEquinoctial<T extends Scalar<T>>(elements: EquinoctialElements<T>, mu?: number): State<T>;
export function fromEquinoctial<T extends Scalar<T>>(
  elements: EquinoctialElements | EquinoctialElements<T>,
  mu = EARTH_MU,
): State | State<T> {
  const { form = 'prograde' } = elements;
  if (isPlain(elements))
    return stateValue(fromEquinoctial({ ...realFields(elements, ['p', 'f', 'g', 'h', 'k', 'L']), form }, mu));
  const { p, f, g, h, k, L } = elements;
  checkPositive(p, 'An orbit', 'semi-latus rectum');
  return stateOnConic({ axes: axesOf(h, k, form), p, f, g, angle: L }, mu);
}

function isPlain<T>(elements: EquinoctialElements | EquinoctialElements<T>): elements is EquinoctialElements {
  return typeof elements.p !== 'object';
}

function signOf(form: EquinoctialForm): number {
  if (form === 'prograde') return 1;
  if (form === 'retrograde') return -1;
  throw new OrbitError(`The equinoctial form must be prograde or retrograde, not ${form}`);
}

function axesOf<T extends Scalar<T>>(h: T, k: T, form: EquinoctialForm): [Vec3<T>, Vec3<T>] {
  const sign = signOf(form);
  const [hh, kk, hk2] = [h.square(), k.square(), h.mul(k).mul(2)];
  const factor = hh.add(kk).add(1).reciprocal();
  return [
    scale([hh.sub(kk).add(1), hk2, k.mul(-2 * sign)], factor),
    scale([hk2.mul(sign), kk.sub(hh).add(1).mul(sign), h.mul(2)], factor),
  ];
}
