import { DEGREE, EARTH_FLATTENING, EARTH_RADIUS } from '../constants.js';
import { FrameError } from '../errors.js';
import type { State } from '../geometry/state.js';
import type { Matrix3, Vec3 } from '../geometry/vector.js';
import type { Epoch } from '../time/epoch.js';
import { checkedSensor, type Sensor } from '../tracks/sensor.js';
import type { EarthOrientation } from './orientation.js';
import { earthRotationAt, fixedPointMotion } from './rotation.js';

/** A name and WGS84 geodetic coordinates, in the units of a site list. */
export interface SiteCoordinates {
  /** The name by which files and results refer to the site. */
  readonly id: string;
  /** Geodetic, degrees, −90 to 90. */
  readonly latitudeDeg: number;
  /** East positive, degrees, −360 to 360. */
  readonly longitudeDeg: number;
  /** Above the ellipsoid, m, −12,000 to 100,000. */
  readonly heightM: number;
  /** What is known of the instrument that receives here. */
  readonly sensor?: Sensor;
}

/** An immutable place on the rotating Earth. */
export class Site implements SiteCoordinates {
  readonly id: string;
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
  readonly heightM: number;
  declare readonly sensor?: Sensor;
  /** Position in the ITRF, km. */
  readonly itrfPosition: Vec3;
  /** The east, north and zenith directions in the ITRF, as rows. The zenith is normal to the ellipsoid. */
  readonly itrfAxes: Matrix3;

  constructor({ id, latitudeDeg, longitudeDeg, heightM, sensor }: SiteCoordinates) {
    const checked = (name: string, value: number, [low, high]: number[], unit: string): number => {
      if (Number.isFinite(value) && value >= low && value <= high) return value;
      throw new FrameError(`The ${name} of site ${id} must be from ${low} to ${high} ${unit}, not ${value}`);
    };
    this.id = id;
    this.latitudeDeg = checked('latitude', latitudeDeg, [-90, 90], 'degrees');
    this.longitudeDeg = checked('longitude', longitudeDeg, [-360, 360], 'degrees');
    this.heightM = checked('height', heightM, [-12_000, 100_000], 'm');
    if (sensor !== undefined) this.sensor = checkedSensor(sensor, id);

    const [sinLat, cosLat] = [Math.sin(latitudeDeg * DEGREE), Math.cos(latitudeDeg * DEGREE)];
    const [sinLon, cosLon] = [Math.sin(longitudeDeg * DEGREE), Math.cos(longitudeDeg * DEGREE)];
    const e2 = EARTH_FLATTENING * (2 - EARTH_FLATTENING);
    const primeVertical = EARTH_RADIUS / Math.sqrt(1 - e2 * sinLat ** 2);
    const height = heightM / 1000;
    const fromAxis = (primeVertical + height) * cosLat;
    this.itrfPosition = [fromAxis * cosLon, fromAxis * sinLon, (primeVertical * (1 - e2) + height) * sinLat];
    this.itrfAxes = [
      [-sinLon, cosLon, 0],
      [-sinLat * cosLon, -sinLat * sinLon, cosLat],
      [cosLat * cosLon, cosLat * sinLon, sinLat],
    ];
    Object.freeze(this);
  }

  /** Position (km) and velocity (km/s) in the GCRF. */
  stateAt(epoch: Epoch, earthOrientation?: EarthOrientation): State {
    const [position, velocity] = fixedPointMotion(
      this.itrfPosition,
      earthRotationAt(epoch, earthOrientation),
    );
    return { position, velocity };
  }
}
