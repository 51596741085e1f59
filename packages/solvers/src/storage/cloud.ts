// The kind 'orbit-cloud'. Every later release must read it, so a key never changes its meaning: docs/sampling.md.

import { checkDynamics, stateToArray, type Dynamics, type Matrix3 } from '@iod/astro';
import { OrbitCloud } from '../cloud/orbit-cloud.js';
import { SLICE_VALUES, type CloudPatch } from '../cloud/patch.js';
import { settled } from '../propagation/journey.js';
import type { Field } from './fields.js';
import type { SavedOrbitSet } from './layout.js';
import { isOrthogonal, NEWER, readEpoch, readJourney, readState } from './load-set.js';
import { saveLegs } from './save-set.js';

const CLOUD_VERSION = 1;
const MAX_PATCHES = 1000;
const SERIES_SIZES = [4, 9, 16, 25, 36, 49, 64, 81];

type Numbers = readonly number[];

/** An `OrbitCloud` as JSON: its density where it was determined, and the propagation since. Times are on TAI. */
export interface SavedOrbitCloud {
  readonly kind: 'orbit-cloud';
  /** Of this kind's layout. */
  readonly version: number;
  /** The probability of the region. */
  readonly confidence: number;
  /** When the density holds. */
  readonly origin_tai: string;
  /** The forces that it was determined under. */
  readonly dynamics: Dynamics;
  /** The propagation since it was determined, if any. */
  readonly legs: SavedOrbitSet['legs'];
  /** The observer's state (GCRF, km and km/s), and three axes, of which the last is the line of sight. */
  readonly chart: { readonly origin: Numbers; readonly axes: readonly Numbers[] };
  /** Whether only bound orbits count, and the least perigee radius. */
  readonly limits: { readonly bound: boolean; readonly perigee_km?: number };
  /** Trapezoids in log range and range rate, each with the Chebyshev series of the density on it. */
  readonly patches: readonly {
    readonly mode: number;
    readonly log_range: Numbers;
    readonly low: Numbers;
    readonly high: Numbers;
    readonly series: readonly Numbers[];
  }[];
}

export function saveCloud({ shape, journey }: OrbitCloud): SavedOrbitCloud {
  const { bound, perigee } = shape.limits;
  return {
    kind: 'orbit-cloud',
    version: CLOUD_VERSION,
    confidence: shape.confidence,
    origin_tai: shape.epoch.toISOString('TAI'),
    dynamics: settled(shape.dynamics),
    legs: saveLegs(journey),
    chart: { origin: stateToArray(shape.chart.origin), axes: shape.chart.axes },
    limits: { bound, ...(perigee !== undefined && { perigee_km: perigee }) },
    patches: shape.patches.map(({ mode, logRange, low, high, series }) => ({
      mode,
      log_range: logRange,
      low,
      high,
      series,
    })),
  };
}

export function loadCloud(field: Field): OrbitCloud {
  field.get('version').oneOf([CLOUD_VERSION], NEWER);
  const epoch = readEpoch(field.get('origin_tai'));
  const [chart, limits] = [field.get('chart'), field.get('limits')];
  const axes = chart
    .get('axes')
    .list(3, 3)
    .map((row) => numbersOf(row, 3));
  if (!isOrthogonal(axes)) throw chart.get('axes').misfit('an orthogonal matrix');
  const shape = {
    epoch,
    dynamics: field.get('dynamics').readBy(checkDynamics),
    confidence: field.get('confidence').number(),
    chart: { origin: readState(chart.get('origin')), axes: axes as unknown as Matrix3 },
    limits: {
      bound: limits.get('bound').oneOf([true, false]),
      perigee: limits.get('perigee_km').optional()?.number(),
    },
    patches: field.get('patches').list(1, MAX_PATCHES).map(readPatch),
  };
  const journey = readJourney(field.get('legs'), epoch);
  return field.readBy(() => OrbitCloud.from(shape, journey));
}

function numbersOf(field: Field, count: number): number[] {
  return field.list(count, count).map((entry) => entry.number());
}

function readPatch(field: Field): CloudPatch {
  const [logRange, low, high] = ['log_range', 'low', 'high'].map(
    (key) => numbersOf(field.get(key), 2) as [number, number],
  );
  if (!(logRange[0] < logRange[1] && logRange.every((x) => Math.abs(x) < 30)))
    throw field.get('log_range').misfit('the logarithms of two rising ranges in km');
  if (!low.every((x, n) => x < high[n])) throw field.get('high').misfit('range rates above those of low');
  const rows = field.get('series').list(SLICE_VALUES, SLICE_VALUES);
  const size = rows[0].list().length;
  if (!SERIES_SIZES.includes(size)) throw rows[0].misfit('a list of n² numbers, with n from 2 to 9');
  const series = rows.map((row) => numbersOf(row, size));
  return { mode: field.get('mode').number(), logRange, low, high, series };
}
