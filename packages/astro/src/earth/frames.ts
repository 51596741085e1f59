import type { Scalar } from '@iod/da';
import { FrameError } from '../errors.js';
import { checkedRealState, isPlainState } from '../geometry/floats.js';
import { product, rotate, rotationZ, transpose } from '../geometry/rotation.js';
import { stateValue, type State } from '../geometry/state.js';
import { add, cross, subtract, type Matrix3, type Vec3 } from '../geometry/vector.js';
import type { Epoch } from '../time/epoch.js';
import type { EarthOrientation } from './orientation.js';
import { GCRF_TO_EME2000, meanEquatorAt, trueEquatorAt } from './precession-nutation.js';
import { earthRotationAt, gcrfToTeme } from './rotation.js';
import { Site } from './site.js';

/**
 * A geocentric frame by name, or a site for its topocentric frame: east, north and zenith from the site.
 * MOD and TOD are the mean and the true equator and equinox of date.
 */
export type Frame = 'GCRF' | 'EME2000' | 'MOD' | 'TOD' | 'TEME' | 'ITRF' | Site;

/** Which frames to connect, and when. */
export interface FrameTransformOptions {
  readonly from: Frame;
  readonly to: Frame;
  /** The instant at which the frames are taken. */
  readonly epoch: Epoch;
  /** Default: UT1 = UTC and no polar motion. */
  readonly earthOrientation?: EarthOrientation;
}

/** A frame's axes, its angular velocity in the GCRF, and its origin along its own axes. */
interface Placement {
  readonly fromGcrf: Matrix3;
  readonly spin: Vec3;
  readonly origin: Vec3;
}

const ZERO: Vec3 = [0, 0, 0];

/** The change from one frame to another at one instant. Build it once and apply it to many states. */
export class FrameTransform {
  /** Takes components along the axes of `from` to components along those of `to`. */
  readonly matrix: Matrix3;
  private readonly from: Placement;
  private readonly to: Placement;

  constructor({ from, to, epoch, earthOrientation }: FrameTransformOptions) {
    this.from = placementOf(from, epoch, earthOrientation);
    this.to = placementOf(to, epoch, earthOrientation);
    this.matrix = product(this.to.fromGcrf, transpose(this.from.fromGcrf));
  }

  /** A free vector, such as a line of sight, along the new axes. */
  direction(vector: Vec3): Vec3;
  direction<T extends Scalar<T>>(vector: Vec3<T>): Vec3<T>;
  direction<T extends Scalar<T>>(vector: Vec3 | Vec3<T>): Vec3 | Vec3<T> {
    return rotate(this.matrix, vector as Vec3<T>);
  }

  /** Position (km) and velocity (km/s) as seen from the new frame, its rotation included. */
  state(state: State): State;
  state<T extends Scalar<T>>(state: State<T>): State<T>;
  state<T extends Scalar<T>>(state: State | State<T>): State | State<T> {
    if (isPlainState(state)) return stateValue(this.state(checkedRealState(state)));
    const { from, to } = this;
    const toGcrf = transpose(from.fromGcrf);
    const position = rotate(toGcrf, add(state.position, from.origin));
    const velocity = subtract(rotate(toGcrf, state.velocity), cross(position, from.spin));
    return {
      position: subtract(rotate(to.fromGcrf, position), to.origin),
      velocity: rotate(to.fromGcrf, add(velocity, cross(position, to.spin))),
    };
  }
}

function placementOf(frame: Frame, epoch: Epoch, earthOrientation?: EarthOrientation): Placement {
  if (frame === 'GCRF') return { fromGcrf: rotationZ(0), spin: ZERO, origin: ZERO };
  if (frame === 'EME2000') return { fromGcrf: GCRF_TO_EME2000, spin: ZERO, origin: ZERO };
  if (frame === 'MOD') return { fromGcrf: meanEquatorAt(epoch), spin: ZERO, origin: ZERO };
  if (frame === 'TOD') return { fromGcrf: trueEquatorAt(epoch).fromGcrf, spin: ZERO, origin: ZERO };
  if (frame === 'TEME') return { fromGcrf: gcrfToTeme(epoch), spin: ZERO, origin: ZERO };
  const { gcrfToItrf, spin } = earthRotationAt(epoch, earthOrientation);
  if (frame === 'ITRF') return { fromGcrf: gcrfToItrf, spin, origin: ZERO };
  if (!(frame instanceof Site))
    throw new FrameError(`A frame must be GCRF, EME2000, MOD, TOD, TEME, ITRF or a Site, not ${frame}`);
  return {
    fromGcrf: product(frame.itrfAxes, gcrfToItrf),
    spin,
    origin: rotate(frame.itrfAxes, frame.itrfPosition),
  };
}
