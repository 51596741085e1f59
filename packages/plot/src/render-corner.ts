import { max, range, sum } from 'd3-array';
import {
  drawLevelAxis,
  drawUprightAxis,
  frame,
  overhang,
  X_AXIS_ROOM,
  yAxisRoom,
  type Area,
} from './axes.js';
import { densityLayer, drawPair, type SampleSet } from './corner-layers.js';
import type { Corner, CornerSamples, CornerVariable } from './corner.js';
import { documentOf, MAX_SHAPES, TITLE_ROOM } from './document.js';
import { PlotError, requireInteger, within } from './errors.js';
import type { Canvas, Layer } from './layer.js';
import { lineLayer, pointLayer } from './marks.js';
import { Colors } from './palette.js';
import { checkValues, scaleOf, spanOf, type Scale } from './scale.js';
import { element, text } from './svg.js';
import { ranksAt } from './weighted.js';

const GAP = 8;
const TAIL = 0.001;
// Of a domain's width on either side, and of the highest density above it.
const MARGIN = 0.08;
const PIXELS_PER_TICK = 45;
const MORE_TICKS = 5;
const NARROWEST = 420;
const LINEAR = { label: '' };

interface Spot {
  readonly label?: string;
  readonly point: readonly number[];
  readonly color: number;
}

/**
 * The corner plot as an SVG document, like that of `renderFigure`. Its size does not grow with the number of samples.
 * Throws `PlotError` at a number that is not finite, a negative weight or a point of the wrong length.
 */
export function renderCorner(corner: Corner): string {
  const { variables, levels = [0.68, 0.95], cellSize = 140 } = corner;
  requireInteger('cellSize', cellSize, 100, 1000);
  requireInteger('The number of levels', levels.length, 1, 5);
  if (!levels.every((level) => level >= 0.01 && level <= 0.999))
    throw new PlotError(`levels must be from 0.01 to 0.999, not ${levels.join(', ')}`);
  const { sets, spots } = contentsOf(corner);
  const scales = variables.map((variable, k) => scaleFor(variable, k, sets, spots, cellSize));

  // One width for every row keeps their labels in line.
  const labelRoom = max(scales.slice(1), yAxisRoom) ?? overhang(scales[0]);
  const side = variables.length * (cellSize + GAP) - GAP;
  const needed = labelRoom + side + overhang(scales[scales.length - 1]);
  const width = Math.ceil(Math.max(NARROWEST, needed));
  const left = labelRoom + (width - needed) / 2;
  const body = scales.flatMap((y, row) =>
    range(row + 1).flatMap((column) => {
      const x = scales[column];
      const area: Area = {
        left: left + column * (cellSize + GAP),
        top: TITLE_ROOM + GAP + row * (cellSize + GAP),
        width: cellSize,
        height: cellSize,
      };
      const marks =
        row === column
          ? drawDiagonal(sets, spots, column, x, cellSize)
          : drawBelow(sets, spots, [column, row], levels, canvasOf(x, y.share, cellSize));
      return [
        element(
          'svg',
          { x: area.left, y: area.top, width: cellSize, height: cellSize, overflow: 'hidden' },
          marks,
        ),
        frame(area),
        ...(row === scales.length - 1 ? drawLevelAxis(x, area) : []),
        ...(column === 0 && row > 0 ? drawUprightAxis(y, area, -1, labelRoom) : []),
      ];
    }),
  );
  if (variables.length > 1 && sets.some(({ pairs = 'contours' }) => pairs === 'contours')) {
    const shares = levels.map((level) => `${Number((100 * level).toFixed(1))}%`).join(', ');
    body.push(text(`Contours: ${shares}`, left + side, TITLE_ROOM + 2 * GAP, { 'text-anchor': 'end' }));
  }
  const legend = new Map<string, Map<string, Layer>>();
  const name = (label: string | undefined, kind: string, layer: Layer): unknown =>
    label && legend.set(label, (legend.get(label) ?? new Map()).set(kind, layer));
  for (const set of sets) name(set.label, 'samples', densityLayer(set, 0, scales[0].domain));
  for (const { label, color } of spots) {
    name(label, 'line', lineLayer({ points: [], dashed: true }, color));
    name(label, 'symbol', pointLayer({ points: [] }, color));
  }
  return documentOf(corner.title, body, legend, { width, foot: TITLE_ROOM + GAP + side + X_AXIS_ROOM });
}

/** The samples and marks, checked and coloured. */
function contentsOf({ variables, samples, marks = [] }: Corner): { sets: SampleSet[]; spots: Spot[] } {
  requireInteger('The number of variables', variables.length, 1, 10);
  requireInteger('The number of sets of samples', samples.length, 1, 8);
  requireInteger('The number of marks', marks.length, 0, 100);
  requireInteger(
    'The number of points',
    sum(samples, ({ points }) => points.length),
    0,
    MAX_SHAPES,
  );
  const colors = new Colors();
  const sets = samples.map((set, n) =>
    within(`Samples ${n + 1}`, () => ({ ...checked(set, variables.length), color: colors.of(set, n) })),
  );
  const spots = marks.map((mark, n) =>
    within(`Mark ${n + 1}`, () => {
      checkPoint('the point', mark.point, variables.length);
      return { ...mark, color: colors.of(mark, samples.length + n) };
    }),
  );
  return { sets, spots };
}

function checkPoint(name: string, point: readonly number[], size: number): void {
  if (point?.length !== size) throw new PlotError(`${name} must have ${size} numbers, one for each variable`);
  checkValues(`each number of ${name}`, point, LINEAR);
}

function checked(set: CornerSamples, size: number): Omit<SampleSet, 'color'> {
  const { points, weights = points.map(() => 1), pairs = 'contours', densities } = set;
  if (points.length === 0) throw new PlotError('there are no points');
  points.forEach((point, n) => checkPoint(`point ${n + 1}`, point, size));
  if (weights.length !== points.length)
    throw new PlotError(`there are ${weights.length} weights for ${points.length} points`);
  checkValues('a weight', weights, LINEAR);
  const total = sum(weights);
  if (!(total > 0) || weights.some((weight) => weight < 0))
    throw new PlotError('no weight may be negative, and one must be positive');
  if (!['contours', 'cloud', 'none'].includes(pairs))
    throw new PlotError(`pairs must be contours, cloud or none, not ${pairs}`);
  if (densities && densities.length !== size)
    throw new PlotError(`there must be ${size} densities, one for each variable`);
  return {
    ...set,
    columns: range(size).map((k) => points.map((point) => point[k])),
    shares: weights.map((weight) => weight / total),
  };
}

function scaleFor(
  variable: CornerVariable,
  k: number,
  sets: readonly SampleSet[],
  spots: readonly Spot[],
  cellSize: number,
): Scale {
  const ends = sets.flatMap(({ columns, shares }) =>
    ranksAt(columns[k], shares, [TAIL, 1 - TAIL]).map((n) => columns[k][n]),
  );
  const [low, high] = spanOf([...ends, ...spots.map(({ point }) => point[k])], false);
  const domain = variable.domain ?? [low - MARGIN * (high - low), high + MARGIN * (high - low)];
  const withTicks = (count: number): Scale => {
    const scale = scaleOf(
      `variable ${k + 1}`,
      { label: variable.label, period: variable.period, domain },
      [],
      count,
    );
    // A label at the very end would run into the next cell's.
    const ticks = scale.ticks.filter(({ value }) => Math.abs(scale.share(value) - 0.5) < 0.5 - 12 / cellSize);
    return { ...scale, ticks };
  };
  // One tick alone gives no scale.
  const fewest = Math.round(cellSize / PIXELS_PER_TICK);
  const scales = range(fewest, fewest + MORE_TICKS).map(withTicks);
  return scales.find(({ ticks }) => ticks.length > 1) ?? scales[0];
}

function canvasOf(x: Scale, rise: (value: number) => number, size: number): Canvas {
  return {
    x: (value) => size * x.share(value),
    y: (value) => size * (1 - rise(value)),
    foot: size,
    shade: () => 0,
  };
}

function drawDiagonal(
  sets: readonly SampleSet[],
  spots: readonly Spot[],
  k: number,
  x: Scale,
  size: number,
): string[] {
  const densities = sets.map((set, n) => within(`Samples ${n + 1}`, () => densityLayer(set, k, x.domain)));
  const top = (1 + MARGIN) * (max(densities.flatMap(({ y }) => y)) || 1);
  const lines = spots.map(({ point, color }) =>
    lineLayer({ points: [0, top].map((y) => [point[k], y]), dashed: true }, color),
  );
  return [...densities, ...lines].map((layer) => layer.draw(canvasOf(x, (y) => y / top, size)));
}

function drawBelow(
  sets: readonly SampleSet[],
  spots: readonly Spot[],
  pair: readonly number[],
  levels: readonly number[],
  canvas: Canvas,
): string[] {
  return [
    ...sets.flatMap((set) => drawPair(set, pair, levels, canvas)),
    ...spots.map(({ point, color }) =>
      pointLayer({ points: [[point[pair[0]], point[pair[1]]]] }, color).draw(canvas),
    ),
  ];
}
