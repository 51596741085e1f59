import { DEGREE, type Solution, type Track } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { PlotError, renderFigure, type Panel, type Point } from '@iod/plot';
import { COLORS, highlight, KIND_NAMES, PANEL, siteMarks } from './series.js';

const PAIRS = [
  ['ra', 'dec'],
  ['az', 'el'],
] as const;

/** The angles in degrees on an axis that is cut at their widest gap, so that a track across 0 stays whole. */
export function unwrappedDegrees(angles: readonly number[]): number[] {
  const degrees = angles.map((angle) => wrapAngle(angle, Math.PI) / DEGREE);
  const sorted = degrees.toSorted((a, b) => a - b);
  let [cut, widest] = [Infinity, sorted[0] + 360 - sorted[sorted.length - 1]];
  for (let n = 1; n < sorted.length; n++)
    if (sorted[n] - sorted[n - 1] > widest) [cut, widest] = [sorted[n], sorted[n] - sorted[n - 1]];
  return degrees.map((angle) => (angle >= cut ? angle - 360 : angle));
}

/**
 * The observed angles in degrees, as SVG: declination against right ascension, elevation against azimuth, or both.
 * The solution, if given, marks the outliers. Throws `PlotError` if the track has no pair of angles.
 */
export function plotSky({ observations }: Track, solution?: Solution): string {
  const sites = [...new Set(observations.map(({ site }) => site.id))];
  const panels = PAIRS.flatMap(([across, up]): Panel[] => {
    const seen = observations.flatMap(({ site, [across]: x, [up]: y }, index) =>
      x === undefined || y === undefined ? [] : [{ site: site.id, x, y, index }],
    );
    if (seen.length === 0) return [];
    const outliers = new Set(
      solution?.residuals.flatMap(({ kind, isOutlier, index }) =>
        isOutlier && (kind === across || kind === up) ? index : [],
      ),
    );
    const xs = unwrappedDegrees(seen.map(({ x }) => x));
    const points = seen.map(({ site, y, index }, n) => ({
      site,
      index,
      point: [xs[n], y / DEGREE] as Point,
    }));
    const setAside = points.filter(({ index }) => outliers.has(index)).map(({ point }) => point);
    return [
      {
        x: { label: `${KIND_NAMES[across]} (deg)`, period: 360 },
        y: { label: `${KIND_NAMES[up]} (deg)` },
        marks: [
          ...highlight([points[0].point], 'First', COLORS.estimate, 6),
          ...siteMarks(points, sites),
          ...highlight(setAside, 'Outlier', COLORS.outlier),
        ],
      },
    ];
  });
  if (panels.length === 0) throw new PlotError('The track has no pair of angles');
  return renderFigure({ ...PANEL, title: 'The track on the sky', panels });
}
