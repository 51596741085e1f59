import { EARTH_ROTATION_RATE, SPEED_OF_LIGHT } from '../constants.js';
import { earthBarycentricVelocity } from '../earth/barycentric-velocity.js';
import type { EarthOrientation } from '../earth/orientation.js';
import { earthRotationAt, fixedPointMotion } from '../earth/rotation.js';
import type { Site } from '../earth/site.js';
import { TrackError } from '../errors.js';
import { product } from '../geometry/rotation.js';
import type { State } from '../geometry/state.js';
import { mapVector, type Matrix3, type Vec3 } from '../geometry/vector.js';
import type { Epoch } from '../time/epoch.js';
import type { Observation } from '../tracks/track.js';

/**
 * What the measurement models allow for.
 * - `'none'`: the geometry at the time tag.
 * - `'light-time'`: the object is seen where it was when the signal left it.
 * - `'astrometric'`: also annual aberration, which is in RA/Dec reduced against catalogue stars.
 */
export type Corrections = 'none' | 'light-time' | 'astrometric';

/** How measurements are modelled. */
export interface MeasurementOptions {
  /** For sites whose `sensor` names none. Default `'light-time'`. */
  readonly corrections?: Corrections;
  /** Default: UT1 = UTC and no polar motion. */
  readonly earthOrientation?: EarthOrientation;
  /** What accelerates the object, which `rangeAccel` and `rangeJerk` measure. Default `'point-mass'`. */
  readonly gravity?: 'point-mass' | 'j2';
}

/** A site's motion in the GCRF. */
export interface SiteMotion extends State {
  /** km/s². */
  readonly acceleration: Vec3;
  /** km/s³. */
  readonly jerk: Vec3;
}

/** All of an observation's geometry that does not depend on the orbit, in floats. Compute it once. */
export interface Observer {
  /** The time tag: when the signal reaches the receiver. */
  readonly epoch: Epoch;
  readonly corrections: Corrections;
  /** At `epoch`. */
  readonly receiver: SiteMotion;
  /** Present if the observation names one. */
  readonly transmitter?: SiteMotion;
  /** The receiver's east, north and zenith in the GCRF, as rows. */
  readonly horizon: Matrix3;
  /** The Earth's barycentric velocity over the speed of light, with `'astrometric'` corrections only. */
  readonly aberration?: Vec3;
  /** The Earth's axis in the GCRF, with `'j2'` gravity only. */
  readonly pole?: Vec3;
}

/** The vectors of an `Observer`, of numbers or of the inputs of a compiled formula. */
export interface ObserverOf<N> {
  readonly corrections: Corrections;
  readonly receiver: SiteMotionOf<N>;
  readonly transmitter?: SiteMotionOf<N>;
  readonly horizon: readonly [Vec3<N>, Vec3<N>, Vec3<N>];
  readonly aberration?: Vec3<N>;
  readonly pole?: Vec3<N>;
}

export type SiteMotionOf<N> = Readonly<Record<keyof SiteMotion, Vec3<N>>>;

/** The observer with each vector changed. They are always visited in the same order. */
export function mapObserver<N>(observer: Observer, change: (vector: Vec3) => Vec3<N>): ObserverOf<N> {
  const { corrections, receiver, transmitter, horizon, aberration, pole } = observer;
  const ofSite = ({ position, velocity, acceleration, jerk }: SiteMotion): SiteMotionOf<N> => ({
    position: change(position),
    velocity: change(velocity),
    acceleration: change(acceleration),
    jerk: change(jerk),
  });
  return {
    corrections,
    receiver: ofSite(receiver),
    transmitter: transmitter && ofSite(transmitter),
    horizon: mapVector(horizon, change),
    aberration: aberration && change(aberration),
    pole: pole && change(pole),
  };
}

const CORRECTIONS: readonly Corrections[] = ['none', 'light-time', 'astrometric'];

/** The geometry of an observation, made or planned, at its time tag. */
export function observerOf(
  observation: Pick<Observation, 'epoch' | 'site' | 'transmitter'>,
  options: MeasurementOptions = {},
): Observer {
  const { epoch, site, transmitter } = observation;
  const { earthOrientation, gravity = 'point-mass' } = options;
  const corrections = site.sensor?.corrections ?? options.corrections ?? 'light-time';
  if (!CORRECTIONS.includes(corrections))
    throw new TrackError(`The corrections must be none, light-time or astrometric, not ${corrections}`);
  if (gravity !== 'point-mass' && gravity !== 'j2')
    throw new TrackError(`The gravity must be point-mass or j2, not ${gravity}`);
  const earth = earthRotationAt(epoch, earthOrientation);
  const motionOf = ({ itrfPosition }: Site): SiteMotion => {
    const [position, velocity, acceleration, jerk] = fixedPointMotion(itrfPosition, earth);
    return { position, velocity, acceleration, jerk };
  };
  return {
    epoch,
    corrections,
    receiver: motionOf(site),
    transmitter: transmitter && motionOf(transmitter),
    horizon: product(site.itrfAxes, earth.gcrfToItrf),
    aberration:
      corrections === 'astrometric'
        ? mapVector(earthBarycentricVelocity(epoch), (v) => v / SPEED_OF_LIGHT)
        : undefined,
    pole: gravity === 'j2' ? mapVector(earth.spin, (x) => x / EARTH_ROTATION_RATE) : undefined,
  };
}
