import { convertAnomaly, DEGREE, EARTH_J2, EARTH_RADIUS, type KeplerianElements } from '@iod/astro';
import { SECONDS_PER_DAY, meanMotionOf } from '@iod/astro/internal';
import { checkCount } from '../errors.js';
import { Random } from '../random.js';

interface Family {
  readonly percent: number;
  /** Of the semi-major axis above the equator, km. */
  readonly height: readonly [number, number];
  readonly inclinationDeg: readonly [number, number] | 'sun-synchronous';
  readonly medianEccentricity: number;
}

// A sketch of the crowded bands of low orbit. It is no census: use TLEs for that.
const FAMILIES: readonly Family[] = [
  { percent: 30, height: [650, 1000], inclinationDeg: 'sun-synchronous', medianEccentricity: 0.005 },
  { percent: 12, height: [420, 650], inclinationDeg: 'sun-synchronous', medianEccentricity: 0.001 },
  { percent: 15, height: [400, 580], inclinationDeg: [43, 54], medianEccentricity: 0.0005 },
  { percent: 15, height: [600, 1500], inclinationDeg: [64, 75], medianEccentricity: 0.005 },
  { percent: 20, height: [700, 1450], inclinationDeg: [81, 90], medianEccentricity: 0.003 },
  { percent: 8, height: [450, 1800], inclinationDeg: [20, 110], medianEccentricity: 0.01 },
];
const BY_PERCENT = FAMILIES.flatMap((family) => Array<Family>(family.percent).fill(family));

/** km. */
const LOWEST_PERIGEE = EARTH_RADIUS + 250;
/** The Sun's mean motion, rad/s. */
const SUN_RATE = (2 * Math.PI) / (365.2422 * SECONDS_PER_DAY);

export const MAX_TARGETS = 200_000;

/** Made-up objects in low orbit, named `LEO-1` and so on. With one seed, a longer list starts with the shorter. */
export function leoPopulation(count: number, seed = 0): { id: string; elements: KeplerianElements }[] {
  checkCount('The size of a population', count, MAX_TARGETS);
  const targets = leoTargets(seed);
  return Array.from({ length: count }, () => targets.next().value);
}

export function* leoTargets(seed: number): Generator<{ id: string; elements: KeplerianElements }, never> {
  const random = new Random(seed, 'population');
  for (let number = 1; ; number++) yield { id: `LEO-${number}`, elements: drawElements(random) };
}

function drawElements(random: Random): KeplerianElements {
  const { height, inclinationDeg, medianEccentricity } = BY_PERCENT[random.index(BY_PERCENT.length)];
  const a = EARTH_RADIUS + random.uniform(...height);
  let e: number;
  do e = medianEccentricity * Math.exp(random.normal());
  while (a * (1 - e) < LOWEST_PERIGEE);
  const i =
    inclinationDeg === 'sun-synchronous' ? sunSynchronous(a, e) : random.uniform(...inclinationDeg) * DEGREE;
  const [raan, argp, mean] = [0, 1, 2].map(() => random.uniform(0, 2 * Math.PI));
  return { a, e, i, raan, argp, nu: convertAnomaly(mean, { from: 'mean', to: 'true', e }) };
}

/** The inclination at which J2 turns the node once a year. */
function sunSynchronous(a: number, e: number): number {
  const nodeRate = 1.5 * EARTH_J2 * meanMotionOf(a) * (EARTH_RADIUS / (a * (1 - e * e))) ** 2;
  return Math.acos(-SUN_RATE / nodeRate);
}
