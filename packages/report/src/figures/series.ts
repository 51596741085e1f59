// What the figures of measurements share.

import type { MeasurementKind } from '@iod/astro';
import { printable } from '@iod/formats/internal';
import type { Mark, Point } from '@iod/plot';

/** Narrow enough to be read on a phone. */
export const PANEL = { columns: 1, panelWidth: 440, panelHeight: 300 };

/** Places in the palette. */
export const COLORS = { draws: 0, outlier: 1, truth: 2, other: 3, estimate: 6 };
const SITE_COLORS = [0, 2, 3, 4, 5];
const LONGEST_LABEL = 24;

/** The most points of one series that are drawn. */
export const MOST_POINTS = 600;

export const KIND_NAMES: Record<MeasurementKind, string> = {
  ra: 'Right ascension',
  dec: 'Declination',
  az: 'Azimuth',
  el: 'Elevation',
  range: 'Range',
  rangeRate: 'Range rate',
  rangeAccel: 'Range acceleration',
  rangeJerk: 'Range jerk',
};

/** The least and the greatest. `Math.min` takes too few arguments for a long track. */
export function extentOf(values: readonly number[]): [number, number] {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

/** At most `most` of the points: the lowest and the highest of each run of them, so that no spike is lost. */
export function thinned(points: readonly Point[], most = MOST_POINTS): readonly Point[] {
  if (points.length <= most) return points;
  const length = Math.ceil(points.length / (most / 2));
  const kept: Point[] = [];
  for (let start = 0; start < points.length; start += length) {
    const run = points.slice(start, start + length);
    const lowest = run.reduce((a, b) => (b[1] < a[1] ? b : a));
    const highest = run.reduce((a, b) => (b[1] > a[1] ? b : a));
    kept.push(...run.filter((point) => point === lowest || point === highest));
  }
  return kept;
}

/** Each site's points. A site's colour comes from its place in `sites`; those beyond the palette share one. */
export function siteMarks(
  points: readonly { site: string; point: Point }[],
  sites: readonly string[],
): Mark[] {
  const named = sites.slice(0, sites.length > SITE_COLORS.length ? SITE_COLORS.length - 1 : undefined);
  const radius = points.length > 100 ? 2 : 3;
  return SITE_COLORS.flatMap((color, n): Mark[] => {
    const own = points.filter(({ site }) => (n < named.length ? site === named[n] : !named.includes(site)));
    const label = n < named.length ? `Site ${printable(named[n].slice(0, LONGEST_LABEL))}` : 'Other sites';
    return own.length === 0
      ? []
      : [{ kind: 'points', points: thinned(own.map(({ point }) => point)), label, color, radius }];
  });
}

/** Large symbols that stand out from the sites', if there are any points. */
export function highlight(points: readonly Point[], label: string, color: number, radius = 5): Mark[] {
  return points.length === 0 ? [] : [{ kind: 'points', points: thinned(points), label, color, radius }];
}
