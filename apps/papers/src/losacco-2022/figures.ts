import { renderFigure, type Mark, type Panel, type Point } from '@iod/plot';
import { mean, quantile } from '../statistics.js';
import type { Row } from './columns.js';
import { ELEMENTS } from './elements.js';
import { COLUMNS, NOISE_LEVELS } from './settings.js';
import { rawBlock } from './tables.js';
import type { Outcome, Trial } from './trial.js';

// The last class has no upper end, and is drawn as wide as the others.
const EDGES = [0, ...COLUMNS, COLUMNS[COLUMNS.length - 1] + COLUMNS[0]];
const COMPARED_LEVELS = [2, 10];

/** A statistic of the raw runs in each class of length, at each noise level. The classes do not overlap. */
function heatMap(
  trials: readonly Trial[],
  [title, label]: readonly string[],
  statistic: (outcomes: Outcome[]) => number | undefined,
): Panel {
  const cells = EDGES.slice(1).flatMap((edge, n) => {
    const members = trials.filter(({ arcClass }) => arcClass === n);
    return NOISE_LEVELS.flatMap((level) => {
      const value = statistic(members.map(({ raw }) => raw[level]).filter(({ patches }) => patches > 0));
      return value ? { x: [EDGES[n], edge] as const, y: [level - 0.5, level + 0.5] as const, value } : [];
    });
  });
  return {
    title,
    x: { label: 'Arc (share of the period)', domain: [0, EDGES[EDGES.length - 1]], ticks: [0, ...COLUMNS] },
    y: { label: 'Noise level k', ticks: NOISE_LEVELS },
    color: { label, scale: 'log' },
    marks: [{ kind: 'cells', cells }],
  };
}

export function figure1(trials: readonly Trial[]): string {
  const meanOf =
    (measure: 'error' | 'bound') =>
    (outcomes: Outcome[]): number | undefined =>
      mean(outcomes.filter(({ bound }) => bound.a < Infinity).map((outcome) => outcome[measure].a));
  return renderFigure({
    title: 'Figure 1: the semi-major axis, from raw data every 5 s',
    panels: [
      heatMap(trials, ['(a) Mean error', 'ε (km)'], meanOf('error')),
      heatMap(trials, ['(b) Mean bound', 'b (km)'], meanOf('bound')),
    ],
  });
}

export function figure2(trials: readonly Trial[]): string {
  const quartileOf =
    (valueOf: (outcome: Outcome) => number) =>
    (outcomes: Outcome[]): number | undefined =>
      quantile(outcomes.map(valueOf), 0.75);
  const [patches, time] = [quartileOf((run) => run.patches), quartileOf((run) => 1000 * run.seconds)];
  return renderFigure({
    title: 'Figure 2: the cost of a pass, from raw data every 5 s',
    panels: [
      heatMap(trials, ['(a) Patches, 75th percentile', 'Patches'], patches),
      heatMap(trials, ['(b) Time, 75th percentile', 'Time (ms)'], time),
    ],
  });
}

/** Table 1 at its lowest and highest noise: our lines through the printed points. */
export function table1Figure(trials: readonly Trial[]): string {
  const pointsOf = (row: Row): Point[] =>
    row.flatMap((value, n) => (value && value < Infinity ? [[COLUMNS[n], value] as const] : []));
  const panels = ELEMENTS.map((element): Panel => {
    const { label, printed, ours } = rawBlock(trials, element);
    const series = (['error', 'bound'] as const).flatMap((measure) =>
      COMPARED_LEVELS.map((level) => ({ measure, level })),
    );
    const marks = series.flatMap(({ measure, level }): Mark[] => {
      const name = `${measure === 'error' ? 'Error' : 'Bound'} at k${level}`;
      return [
        { kind: 'line', label: name, dashed: measure === 'bound', points: pointsOf(ours(measure, level)) },
        { kind: 'points', label: name, points: pointsOf(printed[level][measure]) },
      ];
    });
    return { x: { label: 'Arcs under this share of the period' }, y: { label, scale: 'log' }, marks };
  });
  const title = 'Table 1: ours (lines) beside the printed values (symbols)';
  return renderFigure({ title, panels, columns: 3, panelWidth: 320, panelHeight: 300 });
}
