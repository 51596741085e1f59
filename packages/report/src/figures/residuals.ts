import {
  MEASUREMENT_KINDS,
  type Epoch,
  type MeasurementKind,
  type Residual,
  type Solution,
} from '@iod/astro';
import { SECONDS_PER_DAY } from '@iod/astro/internal';
import { residualUnit } from '@iod/formats/internal';
import { PlotError, renderFigure, type Mark, type Panel, type Point } from '@iod/plot';
import { checkOptions } from '../options.js';
import { COLORS, extentOf, highlight, KIND_NAMES, PANEL, siteMarks, thinned } from './series.js';

/** Which residuals are drawn. */
export interface ResidualPlotOptions {
  /** Default: every kind that was measured, one panel above the other. */
  readonly kind?: MeasurementKind;
}

const TIME_UNITS = [
  ['Days', SECONDS_PER_DAY],
  ['Hours', 3600],
  ['Minutes', 60],
] as const;
/** An outlier this many times the size of the rest would flatten them, so it is drawn at that height. */
const HEADROOM = 4;
const ROUND_ENDS = [1, 1.5, 2, 3, 4, 6];
const MOST_NOISE_LINES = 5;
const NOISE_LINE_POINTS = 100;

/** The kinds of measurement that have residuals. */
export function residualKinds({ residuals }: Solution): MeasurementKind[] {
  return MEASUREMENT_KINDS.filter((kind) => residuals.some((residual) => residual.kind === kind));
}

/**
 * Observed minus computed against time, as SVG, with the noise and the outliers marked. Units are those of the
 * written results. Throws `PlotError` if there are no residuals.
 */
export function plotResiduals(solution: Solution, options: ResidualPlotOptions = {}): string {
  checkOptions(options, ['kind']);
  const { kind } = options;
  const kinds = residualKinds(solution).filter((one) => kind === undefined || one === kind);
  if (kinds.length === 0) throw new PlotError(`The solution has no residuals${kind ? ` in ${kind}` : ''}`);
  const residuals = solution.residuals.toSorted((a, b) => a.epoch.secondsSince(b.epoch));
  const start = residuals[0].epoch;
  const span = residuals[residuals.length - 1].epoch.secondsSince(start);
  const [unit, seconds] = TIME_UNITS.find(([, size]) => span >= 3 * size) ?? ['Seconds', 1];
  // Round-off past a round time would add an empty step to the axis.
  const timeOf = (epoch: Epoch): number => Number((epoch.secondsSince(start) / seconds).toPrecision(9));
  const sites = [...new Set(residuals.map(({ site }) => site))];
  const panels = kinds.map((one): Panel => {
    const marks = marksOf(
      residuals.filter((residual) => residual.kind === one),
      sites,
      timeOf,
    );
    return {
      title: kinds.length > 1 ? KIND_NAMES[one] : undefined,
      x: { label: `${unit} after ${start.toISOString()}` },
      y: { label: `Observed − computed (${residualUnit(one).unit})`, domain: centredOnZero(marks) },
      marks,
    };
  });
  const title = kinds.length > 1 ? 'Residuals' : `${KIND_NAMES[kinds[0]]} residuals`;
  return renderFigure({ ...PANEL, panelHeight: 260, title, panels });
}

/** So that an offset shows as one, and no point lies on the frame. */
function centredOnZero(marks: readonly Mark[]): [number, number] {
  const sizes = marks.flatMap((mark) => ('points' in mark ? mark.points.map(([, y]) => Math.abs(y)) : []));
  const least = 1.05 * extentOf(sizes)[1] || 1;
  const decade = 10 ** Math.floor(Math.log10(least));
  const reach = decade * (ROUND_ENDS.find((end) => end * decade >= least) ?? 10);
  return [-reach, reach];
}

function marksOf(
  residuals: readonly Residual[],
  sites: readonly string[],
  timeOf: (epoch: Epoch) => number,
): Mark[] {
  const { size } = residualUnit(residuals[0].kind);
  const pointOf = ({ epoch, value }: Residual): Point => [timeOf(epoch), value / size];
  const kept = residuals.filter(({ isOutlier }) => !isOutlier);
  const [, largest] = extentOf(kept.map(({ value, sigma = 0 }) => Math.max(Math.abs(value), sigma) / size));
  const edge = largest > 0 ? HEADROOM * largest : Infinity;
  const outliers = residuals.filter(({ isOutlier }) => isOutlier).map(pointOf);
  const near = outliers.filter(([, y]) => Math.abs(y) <= edge);
  const far = outliers.filter(([, y]) => Math.abs(y) > edge).map(([x, y]): Point => [x, Math.sign(y) * edge]);
  const noise = sites.slice(0, MOST_NOISE_LINES).flatMap((id) => {
    const sigmas = residuals.flatMap(({ site, epoch, sigma }): Point[] =>
      site === id && sigma ? [[timeOf(epoch), sigma / size]] : [],
    );
    return noiseLines(thinned(sigmas, NOISE_LINE_POINTS));
  });
  return [
    ...noise,
    ...siteMarks(
      kept.map((residual) => ({ site: residual.site, point: pointOf(residual) })),
      sites,
    ),
    ...highlight(near, 'Outlier', COLORS.outlier),
    ...highlight(far, 'Outlier, off the scale', COLORS.outlier, 8),
  ];
}

function noiseLines(sigmas: readonly Point[]): Mark[] {
  if (sigmas.length === 0) return [];
  // A line through one instant has no length.
  const [[first, sigma], [last]] = [sigmas[0], sigmas[sigmas.length - 1]];
  const line = last > first ? sigmas : [-0.5, 0.5].map((step): Point => [first + step, sigma]);
  return [-1, 1].map((sign) => ({
    kind: 'line',
    points: line.map(([x, y]) => [x, sign * y]),
    label: '±1σ noise',
    color: COLORS.estimate,
    dashed: true,
  }));
}
