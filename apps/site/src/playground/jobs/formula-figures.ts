import type { SplitMap } from '@iod/da';
import { renderFigure, type Box, type Mark, type Panel, type Point } from '@iod/plot';
import type { Answer } from '../messages.js';

/** One variable of a formula, and its domain. */
export interface Variable {
  readonly name: string;
  readonly centre: number;
  readonly halfWidth: number;
}

/** A formula, its one expansion and its split expansion at a point. NaN is no value. */
export interface Trial {
  readonly point: readonly number[];
  readonly exact: number;
  readonly whole: number;
  readonly split: number;
}

/** An axis cannot hold much more, so larger values leave a gap. */
const LARGEST_DRAWN = 1e149;

type Drawn = Answer['figures'][number];

export function formulaFigures(
  variables: readonly Variable[],
  measured: readonly Trial[],
  split: SplitMap,
): Drawn[] {
  const trials = measured.map(({ point, exact, whole, split }) => ({
    point,
    exact: drawable(exact),
    whole: drawable(whole),
    split: drawable(split),
  }));
  const size = Math.max(...trials.map(({ exact }) => Math.abs(exact) || 0)) || 1;
  // A log scale has no zero, so errors stop at round-off.
  const errorOf = (trial: Trial, of: 'whole' | 'split'): number =>
    Math.max(Math.abs(trial[of] - trial.exact), Number.EPSILON * size);
  const [x, y] = variables.map(({ name, centre, halfWidth }) => ({
    label: name,
    domain: [centre - halfWidth, centre + halfWidth] as const,
  }));
  const error = { label: 'Error', scale: 'log' } as const;

  if (!y) {
    const curve = (label: string, color: number, valueOf: (trial: Trial) => number): Mark[] =>
      unbrokenRuns(trials.map((trial) => [trial.point[0], valueOf(trial)])).map((points) => ({
        kind: 'line',
        label,
        color,
        points,
        dashed: color === 1,
      }));
    const values = [
      ...curve('Formula', 0, ({ exact }) => exact),
      ...curve('One expansion', 1, ({ whole }) => whole),
    ];
    const errors = [
      ...curve('One expansion', 1, (trial) => errorOf(trial, 'whole')),
      ...curve('Split', 2, (trial) => errorOf(trial, 'split')),
    ];
    return [
      draw('The formula and its expansion', { x, y: { label: 'Value' }, marks: values }),
      draw('The error against floats', { x, y: error, marks: errors }),
    ];
  }

  const halfStep = 1 / (Math.sqrt(trials.length) - 1);
  const heatMap = (of: 'whole' | 'split'): Mark => ({
    kind: 'cells',
    cells: trials
      .map((trial) => {
        const delta = variables.map(({ centre, halfWidth }, v) => (trial.point[v] - centre) / halfWidth);
        return { ...boxOf(variables, delta, [halfStep, halfStep]), value: errorOf(trial, of) };
      })
      .filter(({ value }) => Number.isFinite(value)),
  });
  const boxes = split.patches.map(({ box }) => boxOf(variables, box.centre, box.halfWidth));
  return [
    draw('The error of one expansion', { x, y, color: error, marks: [heatMap('whole')] }),
    draw('The patches and their error', {
      x,
      y,
      color: error,
      marks: [heatMap('split'), { kind: 'rectangles', boxes, color: 1 }],
    }),
  ];
}

function drawable(value: number): number {
  return Math.abs(value) <= LARGEST_DRAWN ? value : NaN;
}

function draw(caption: string, panel: Panel): Drawn {
  return {
    caption,
    svg: renderFigure({ title: caption, panels: [panel], panelWidth: 400, panelHeight: 300 }),
  };
}

/** A box in δ as one in x and y, cut to the domain. */
function boxOf(variables: readonly Variable[], middle: readonly number[], reach: readonly number[]): Box {
  const [x, y] = variables.map(({ centre, halfWidth }, v): [number, number] => [
    centre + halfWidth * Math.max(-1, middle[v] - reach[v]),
    centre + halfWidth * Math.min(1, middle[v] + reach[v]),
  ]);
  return { x, y };
}

/** So that no line crosses a stretch that has no value. */
function unbrokenRuns(points: readonly Point[]): Point[][] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (Number.isFinite(point[1])) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}
