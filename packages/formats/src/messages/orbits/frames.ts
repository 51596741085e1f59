// A message's states and covariances, brought to the GCRF.

import {
  cross,
  type EarthOrientation,
  type Epoch,
  type Frame,
  FrameTransform,
  realState,
  type State,
  stateFromArray,
  stateToArray,
  unit,
  vectorValue,
} from '@iod/astro';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { quote } from '../../text/printable.js';
import { COVARIANCE_KEYWORDS } from '../ccsds/keywords.js';
import type { Fields } from './fields.js';

/** The realisations of the ITRF differ by centimetres, and about the Earth the ICRF's axes are the GCRF's. */
const FRAMES: readonly [pattern: RegExp, frame: Frame][] = [
  [/^[GI]CRF\d?$/, 'GCRF'],
  [/^(EME|J)2000$/, 'EME2000'],
  [/^MOD(_EARTH)?$/, 'MOD'],
  [/^TOD(_EARTH)?$/, 'TOD'],
  [/^TEME(OFDATE)?$/, 'TEME'],
  [/^ITRF[-_ ]?(\d\d|\d{4})?$/, 'ITRF'],
];
const FRAME_NAMES = 'GCRF, ICRF, EME2000, MOD, TOD, TEME or ITRF';
/** Axes of the orbit, taken as still: velocities are only turned to them. */
const RADIAL_FIRST = /^(RTN|RSW|QSW|RIC|RSW_INERTIAL)$/;
const VELOCITY_FIRST = /^TNW(_INERTIAL)?$/;
/** The eigenvalue of a correlation matrix that printing to a few digits can explain. */
const ROUNDING = -1e-4;

/** When a message holds, and how the Earth stood then. */
export interface Instant {
  readonly epoch: Epoch;
  readonly earthOrientation?: EarthOrientation;
}

/** From the frame that a keyword names to the GCRF. */
export function transformOf(fields: Fields, keyword: string, instant: Instant): FrameTransform {
  const name = fields.required(keyword);
  const from = FRAMES.find(([pattern]) => pattern.test(name.toUpperCase()))?.[1];
  const names = keyword === 'REF_FRAME' ? FRAME_NAMES : `RTN, TNW, ${FRAME_NAMES}`;
  if (!from) fields.fail(keyword, `expected ${keyword} to be ${names}, found ${quote(name)}`);
  if (from === 'ITRF' && !instant.earthOrientation && keyword === 'REF_FRAME') {
    fields.warn(
      keyword,
      'turned an Earth-fixed state without Earth orientation data, which errs by up to 0.5 km in a low orbit and 3 km in a geostationary one',
    );
  }
  return new FrameTransform({ from, to: 'GCRF', ...instant });
}

/** Row n is what the n-th component of a state in the covariance's frame is in the GCRF. */
function basisOf(fields: Fields, state: State, instant: Instant, usual: FrameTransform): number[][] {
  const name = fields.text('COV_REF_FRAME')?.toUpperCase();
  if (name && (RADIAL_FIRST.test(name) || VELOCITY_FIRST.test(name))) {
    const { position, velocity } = realState(state);
    const [first, normal] = [
      unit(RADIAL_FIRST.test(name) ? position : velocity),
      unit(cross(position, velocity)),
    ];
    const axes = [first, cross(normal, first), normal].map(vectorValue);
    return [...axes.map((axis) => [...axis, 0, 0, 0]), ...axes.map((axis) => [0, 0, 0, ...axis])];
  }
  const transform = name ? transformOf(fields, 'COV_REF_FRAME', instant) : usual;
  return Matrix.eye(6)
    .to2DArray()
    .map((row) => [...stateToArray(transform.state(stateFromArray(row)))]);
}

function isCovariance(matrix: Matrix): boolean {
  if (matrix.diag().some((variance) => variance < 0)) return false;
  const sigmas = matrix.diag().map((variance) => Math.sqrt(variance) || 1);
  const correlations = matrix.clone().divRowVector(sigmas).divColumnVector(sigmas);
  if (!correlations.to1DArray().every((value) => Math.abs(value) < 2)) return false;
  const { realEigenvalues } = new EigenvalueDecomposition(correlations, { assumeSymmetric: true });
  return Math.min(...realEigenvalues) > ROUNDING;
}

/** The GCRF covariance of `state`, if the message has one. `usual` is from the message's own frame. */
export function readCovariance(
  fields: Fields,
  state: State,
  instant: Instant,
  usual: FrameTransform,
): number[][] | undefined {
  if (!COVARIANCE_KEYWORDS.some(({ keyword }) => fields.text(keyword))) return undefined;
  const stated = new Matrix(6, 6);
  for (const { keyword, unit, row, column } of COVARIANCE_KEYWORDS) {
    const value = fields.number(keyword, unit, { min: -1e100, max: 1e100 });
    stated.set(row, column, value).set(column, row, value);
  }
  const basis = new Matrix(basisOf(fields, state, instant, usual));
  if (!isCovariance(stated)) {
    fields.warn('CX_X', 'ignored the covariance, which is not positive semi-definite');
    return undefined;
  }
  const turned = basis.transpose().mmul(stated).mmul(basis);
  return Matrix.add(turned, turned.transpose()).div(2).to2DArray();
}
