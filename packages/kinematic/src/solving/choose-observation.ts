// Which observation of a track gives the orbit, and which others check it.

import { DEGREE, MEASUREMENT_KINDS, type MeasurementKind, type Noise } from '@iod/astro';
import { SolveError } from '@iod/solvers';
import {
  anglePair,
  isAngle,
  orUndefined,
  PASS_GAP,
  sigmasOf,
  type Evidence,
  type Settings,
  type Sighting,
} from '@iod/solvers/internal';
import { circleOf } from '../closed-form/lag.js';
import { bistaticFault, isBistatic, RATES, sixKinds } from '../closed-form/measurements.js';
import { SIDES } from '../closed-form/velocity-circle.js';
import { regularRoot, spreadOf, withNoise } from '../precision/dilution.js';

// The VDOP changes slowly along a pass, so this many observations are enough to compare.
const MAX_CANDIDATES = 60;
// More than this add little to a check, and much to its time.
const MAX_CHECKS = 12;
// Above this elevation the azimuth turns too fast for a linear correction.
const HIGHEST_CHECK = 85 * DEGREE;

const WORDS: Partial<Record<MeasurementKind, string>> = {
  range: 'range',
  rangeRate: 'range rate',
  rangeAccel: 'range acceleration',
  rangeJerk: 'range jerk',
};

/** The observations that have all six measurements, on the pass nearest the epoch, from the least VDOP up. */
export function rankObservations(all: readonly Sighting[], noise: Noise): Sighting[] {
  const whole = all.flatMap((sighting) => {
    const kinds = sixKinds(sighting.observation);
    return kinds ? { ...sighting, kinds } : [];
  });
  const usable = whole.filter(({ observation }) => !isBistatic(observation));
  if (usable.length === 0) throw new SolveError('wrong-measurements', shortfallOf(all, whole));
  const nearest = usable.reduce((a, b) => (Math.abs(b.seconds) < Math.abs(a.seconds) ? b : a));
  const candidates = evenly(near(usable, nearest), MAX_CANDIDATES);
  // A missing sigma is reported as that.
  sigmasOf(candidates, noise);
  if (candidates.length === 1) return candidates;
  const vdops = new Map(candidates.map((sighting) => [sighting, vdopOf(sighting, noise)]));
  return candidates.sort((a, b) => (vdops.get(a) as number) - (vdops.get(b) as number));
}

/**
 * The chosen observation, and the angles and ranges of others on its pass. Their rates would say little of the
 * side, and are too precise for the force model over minutes.
 */
export function evidenceFor(chosen: Sighting, all: readonly Sighting[], settings: Settings): Evidence {
  const others = near(all, chosen).flatMap((sighting) => {
    const isHigh = (sighting.observation.el ?? 0) > HIGHEST_CHECK;
    const kinds = sighting.kinds.filter((kind) => kind === 'range' || (isAngle(kind) && !isHigh));
    return sighting.index !== chosen.index && kinds.length > 0 ? { ...sighting, kinds } : [];
  });
  return {
    chosen: [chosen],
    others: evenly(others, MAX_CHECKS),
    usable: [chosen],
    settings,
    isOnePass: false,
  };
}

export function near(sightings: readonly Sighting[], { seconds }: Sighting): Sighting[] {
  return sightings.filter((sighting) => Math.abs(sighting.seconds - seconds) <= PASS_GAP);
}

/** At most `count`, the first and the last among them. */
function evenly<T>(items: readonly T[], count: number): T[] {
  if (items.length <= count) return [...items];
  return Array.from({ length: count }, (_, n) => items[Math.round((n * (items.length - 1)) / (count - 1))]);
}

/** Of the worse root, km/s. It is huge, but finite, at a singular geometry. */
function vdopOf({ observation, observer, kinds }: Sighting, noise: Noise): number {
  const circle = orUndefined(() => circleOf(withNoise(observation, kinds, noise), observer));
  const roots = SIDES.map((side) => circle && regularRoot(circle, side));
  return Math.max(...roots.map((root) => (root ? spreadOf(root.velocity) : Number.MAX_VALUE)));
}

function shortfallOf(all: readonly Sighting[], whole: readonly Sighting[]): string {
  if (whole.length > 0) return `${bistaticFault(whole[0].observation.epoch)}. A fit can use such a track`;
  const count = ({ observation }: Sighting): number =>
    MEASUREMENT_KINDS.filter((kind) => observation[kind] !== undefined).length;
  const { observation } = all.reduce((a, b) => (count(b) > count(a) ? b : a));
  const missing = [
    ...(anglePair(observation) ? [] : ['a pair of angles']),
    ...(['range', ...RATES] as const)
      .filter((kind) => observation[kind] === undefined)
      .map((kind) => WORDS[kind]),
  ];
  return (
    'The kinematic method needs two angles, range, and range rate, acceleration and jerk in one observation. ' +
    `The fullest, at ${observation.epoch}, lacks ${missing.join(', ')}`
  );
}
