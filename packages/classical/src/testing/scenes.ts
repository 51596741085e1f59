import {
  EARTH_MU,
  EARTH_RADIUS,
  EARTH_ROTATION_RATE,
  SPEED_OF_LIGHT,
  type State,
  type Vec3,
} from '@iod/astro';

export function distance(a: readonly number[], b: readonly number[]) {
  return Math.hypot(...a.map((x, n) => x - b[n]));
}

function aboutZ([x, y, z]: Vec3, angle: number): Vec3 {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle), z];
}

/** An ellipse in closed form, from Kepler's equation and nothing of the project's. */
export function ellipse(a: number, e: number, inclination: number, meanAtZero = 0, node = 0) {
  const motion = Math.sqrt(EARTH_MU / a ** 3);
  const b = a * Math.sqrt(1 - e * e);
  const tilted = (x: number, y: number) =>
    aboutZ([x, y * Math.cos(inclination), y * Math.sin(inclination)], node);
  return (seconds: number): State => {
    const mean = meanAtZero + motion * seconds;
    let anomaly = mean;
    for (let count = 0; count < 200; count++) anomaly = mean + e * Math.sin(anomaly);
    const [sin, cos] = [Math.sin(anomaly), Math.cos(anomaly)];
    const rate = motion / (1 - e * cos);
    return { position: tilted(a * (cos - e), b * sin), velocity: tilted(-a * sin * rate, b * cos * rate) };
  };
}

/** A site that turns with a spherical Earth. */
export function groundSite(latitude: number, longitude: number) {
  const place: Vec3 = [EARTH_RADIUS * Math.cos(latitude), 0, EARTH_RADIUS * Math.sin(latitude)];
  return (seconds: number) => aboutZ(place, longitude + EARTH_ROTATION_RATE * seconds);
}

/** A new site for each time, some way off the point below the object. */
export function sitesBelow(orbit: (seconds: number) => State) {
  return (seconds: number) => {
    const [x, y, z] = orbit(seconds).position;
    return groundSite(Math.atan2(z, Math.hypot(x, y)) + 0.12, Math.atan2(y, x) - 0.1)(0);
  };
}

export function sightlines(
  orbit: (seconds: number) => State,
  siteAt: (seconds: number) => Vec3,
  times: readonly number[],
  lightTime = false,
) {
  return times.map((seconds) => {
    const site = siteAt(seconds);
    let [x, y, z] = orbit(seconds).position;
    for (let pass = 0; lightTime && pass < 3; pass++)
      [x, y, z] = orbit(seconds - distance([x, y, z], site) / SPEED_OF_LIGHT).position;
    return { site, sight: [x - site[0], y - site[1], z - site[2]] as const, seconds };
  });
}
