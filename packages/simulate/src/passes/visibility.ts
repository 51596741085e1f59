import {
  DEGREE,
  dot,
  EARTH_RADIUS,
  EARTH_ROTATION_RATE,
  realVector,
  sunPosition,
  unit,
  type State,
  type Vec3,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import type { FieldOfView } from '../sensors/sensor.js';
import { EarthView, lookAt } from './earth-view.js';
import type { Plan } from './scenario.js';

/**
 * Whether the sensor sees a target, and for how long that cannot change, as one number: the seconds, negative if
 * it is out of sight. The search skips that long, and so misses no pass however short.
 */
export type Visibility = (state: State, seconds: number) => number;

/** No target above the ground accelerates faster, km/s². */
const SURFACE_GRAVITY = 0.0099;
/** The Sun goes round the sky no faster, rad/s. */
const SUN_RATE = 2.1e-7;

export function visibilityOf({ sensor, start, earthOrientation }: Plan): Visibility {
  const { site, transmitter, field, lighting } = sensor;
  const earth = new EarthView(start, earthOrientation);
  return (state, seconds) => {
    const position = earth.direction(state.position, seconds);
    const velocity = earth.direction(state.velocity, seconds);
    let margin = fieldMargin(field, lookAt(site, position));
    if (transmitter) {
      const { el, distance } = lookAt(transmitter, position);
      margin = Math.min(margin, gap(el, distance));
    }
    const groundSpeed = Math.hypot(
      velocity[0] + EARTH_ROTATION_RATE * position[1],
      velocity[1] - EARTH_ROTATION_RATE * position[0],
      velocity[2],
    );
    // In the turning frame the centrifugal force adds to gravity, and the Coriolis force changes no speed.
    const reach = Math.hypot(...position) + Math.abs(margin);
    const inField = timeToCover(margin, groundSpeed, SURFACE_GRAVITY + EARTH_ROTATION_RATE ** 2 * reach);
    if (!lighting) return inField;

    const sun = sunPosition(start.plus(seconds));
    const sunElevation = lookAt(site, earth.direction(sun, seconds)).el;
    const dark = (lighting.maxSunElevationDeg * DEGREE - sunElevation) / (EARTH_ROTATION_RATE + SUN_RATE);
    return Math.min(inField, dark, sunlit(state, sun));
  };
}

/** At most the distance (km) to the edge of the field, negative outside it. */
function fieldMargin(field: Required<FieldOfView>, { az, el, distance }: ReturnType<typeof lookAt>): number {
  const [low, high] = field.elevationDeg;
  const [nearest, furthest] = field.distance;
  let margin = Math.min(distance - nearest, furthest - distance);
  if (low > -90) margin = Math.min(margin, gap(el - low * DEGREE, distance));
  if (high < 90) margin = Math.min(margin, gap(high * DEGREE - el, distance));
  const [from, to] = field.azimuthDeg;
  const halfWidth = ((((to - from) % 360) + 360) % 360) * (DEGREE / 2);
  if (halfWidth === 0) return margin;
  const offCentre = Math.abs(wrapAngle(az - from * DEGREE - halfWidth));
  return Math.min(margin, gap(halfWidth - offCentre, distance * Math.cos(el)));
}

/** The seconds for which a target stays out of the Earth's shadow, a cylinder; negative inside it. */
function sunlit({ position, velocity }: State, sun: Vec3): number {
  const radius = Math.hypot(...position);
  const behind = Math.min(dot(unit(realVector(sun)), position).value, 0);
  const margin = Math.sqrt(Math.max(radius ** 2 - behind ** 2, 0)) - EARTH_RADIUS;
  const speed = Math.hypot(...velocity) + SUN_RATE * (radius + Math.abs(margin));
  return timeToCover(margin, speed, SURFACE_GRAVITY);
}

/** The signed distance from a ray to a point `distance` from its origin and `angle` away from it. */
function gap(angle: number, distance: number): number {
  return distance * Math.sin(Math.max(-Math.PI / 2, Math.min(angle, Math.PI / 2)));
}

/** The least time in which a distance can be covered, with the sign of the distance. */
function timeToCover(distance: number, speed: number, acceleration: number): number {
  return distance && (2 * distance) / (speed + Math.sqrt(speed ** 2 + 2 * acceleration * Math.abs(distance)));
}
