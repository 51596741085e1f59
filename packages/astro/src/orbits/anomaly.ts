import { real, type Scalar } from '@iod/da';
import { OrbitError } from '../errors.js';
import { wrapAngle } from '../geometry/angle.js';
import { outOfDomain } from './checks.js';
import { checkBetweenAsymptotes } from './conic.js';
import { arcEnd, universalAnomaly, type ArcStart } from './universal.js';

/** `'eccentric'` is E on an ellipse, H on a hyperbola and D = tan(ν/2) on a parabola, where M = D + D³/3. */
export type AnomalyKind = 'true' | 'eccentric' | 'mean';

/** The conversion to make, and the orbit's eccentricity. */
export interface AnomalyConversion<T = number> {
  readonly from: AnomalyKind;
  readonly to: AnomalyKind;
  /** Eccentricity. */
  readonly e: T;
}

const KINDS: readonly AnomalyKind[] = ['true', 'eccentric', 'mean'];

/** One anomaly (rad) from another, on any conic. On an ellipse whole revolutions carry over. */
export function convertAnomaly(anomaly: number, conversion: AnomalyConversion): number;
export function convertAnomaly<T extends Scalar<T>>(
  anomaly: T,
  conversion: AnomalyConversion<NoInfer<T> | number>,
): T;
export function convertAnomaly<T extends Scalar<T>>(
  anomaly: number | T,
  conversion: AnomalyConversion<number | T>,
): number | T {
  if (typeof anomaly === 'number')
    return convertAnomaly(real(anomaly), conversion as AnomalyConversion).value;
  const { from, to } = conversion;
  const e = typeof conversion.e === 'number' ? anomaly.constant(conversion.e) : conversion.e;
  if (!KINDS.includes(from) || !KINDS.includes(to))
    throw new OrbitError(`An anomaly is true, eccentric or mean, not ${KINDS.includes(from) ? to : from}`);
  if (!Number.isFinite(anomaly.value)) throw outOfDomain(anomaly, 'convertAnomaly', 'a finite angle');
  if (!(e.value >= 0 && e.value < Infinity))
    throw outOfDomain(e, 'convertAnomaly', 'a finite eccentricity of 0 or more');
  if (e.value === 1 && typeof conversion.e !== 'number' && e.order > 0)
    throw outOfDomain(e, 'Expanding an anomaly in e', 'an eccentricity other than 1');
  if (from === to) return anomaly;

  const turns = e.value < 1 ? anomaly.value - wrapAngle(anomaly.value) : 0;
  let angle = anomaly.sub(turns);
  const meanPerTime = e.value === 1 ? 2 : 1;
  if (from === 'true') angle = eccentricFromTrue(angle, e);
  if (from === 'mean') angle = universalAnomaly(perigeeOfUnitConic(e), angle.div(meanPerTime));
  if (to === 'true') angle = trueFromEccentric(angle, e);
  if (to === 'mean') angle = arcEnd(perigeeOfUnitConic(e), angle).time.mul(meanPerTime);
  return angle.add(turns);
}

/** With |a| = 1 (on a parabola, p = 1) the universal anomaly from perigee is the eccentric one. */
function perigeeOfUnitConic<T extends Scalar<T>>(e: T): ArcStart<T> {
  const radius = e.value === 1 ? e.constant(0.5) : e.sub(1).abs();
  return { radius, sigma: e.constant(0), alpha: e.constant(Math.sign(1 - e.value)) };
}

/** tan(E/2) or tanh(H/2), over tan(ν/2). */
function halfAngleRatio<T extends Scalar<T>>(e: T): T {
  return e.sub(1).abs().div(e.add(1)).sqrt();
}

function eccentricFromTrue<T extends Scalar<T>>(nu: T, e: T): T {
  const [sin, cos] = nu.div(2).sincos();
  if (e.value < 1) return sin.mul(halfAngleRatio(e)).atan2(cos).mul(2);
  checkBetweenAsymptotes(e.mul(nu.cos()).add(1));
  return e.value === 1 ? sin.div(cos) : sin.div(cos).mul(halfAngleRatio(e)).atanh().mul(2);
}

function trueFromEccentric<T extends Scalar<T>>(anomaly: T, e: T): T {
  if (e.value === 1) return anomaly.atan().mul(2);
  if (e.value > 1) return anomaly.div(2).tanh().atan2(halfAngleRatio(e)).mul(2);
  const [sin, cos] = anomaly.div(2).sincos();
  return sin.atan2(cos.mul(halfAngleRatio(e))).mul(2);
}
