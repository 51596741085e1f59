import { formatCount, formatNumber, formatShare, table } from '../markdown.js';
import { mean, quantile } from '../statistics.js';
import { COLUMN_LABELS, columnsOf, shares, upperQuartiles, type Row } from './columns.js';
import { ELEMENT_LABELS, ELEMENTS, type Element } from './elements.js';
import { TABLE_1, TABLE_2, TABLE_3, TABLE_4, TABLE_LEVELS, type PrintedBlock } from './printed.js';
import { CLASS_SIZES, NOISE_LEVELS, STEPS, type Start } from './settings.js';
import type { Outcome, Trial } from './trial.js';

type Measure = 'error' | 'bound';

/** One block of Table 1 or 3: an element, and which run of each pass it is about. */
export interface Block {
  readonly label: string;
  readonly printed: PrintedBlock;
  ours(measure: Measure, level: number): Row;
}

const MEASURES = ['error', 'bound'] as const;
const SYMBOLS = { error: 'ε', bound: 'b' };

function beside(ours: Row, printed: readonly number[], format = formatNumber): string[] {
  return ours.map((value, n) => `${format(value)} (${format(printed[n])})`);
}

export function rawBlock(trials: readonly Trial[], element: Element): Block {
  return {
    label: ELEMENT_LABELS[element],
    printed: TABLE_1[element],
    ours: (measure, level) => upperQuartiles(trials, ({ raw }) => raw[level][measure][element]),
  };
}

function regressedBlock(trials: readonly Trial[], step: number): Block {
  return {
    label: `${step} s`,
    printed: TABLE_3[step],
    ours: (measure, level) => upperQuartiles(trials, ({ regressed }) => regressed[step][level][measure].a),
  };
}

function blockTable(heading: string, blocks: readonly Block[]): string {
  const rows = blocks.flatMap(({ label, printed, ours }) =>
    MEASURES.flatMap((measure) =>
      TABLE_LEVELS.map((level, n) => [
        n === 0 ? `${SYMBOLS[measure]}, ${label}` : '',
        `k${level}`,
        ...beside(ours(measure, level), printed[level][measure]),
      ]),
    ),
  );
  return table([heading, 'Noise', ...COLUMN_LABELS], rows, 2);
}

export function passTable(trials: readonly Trial[]): string {
  const ours = [...columnsOf(trials), trials].map(({ length }) => formatCount(length));
  const theirs = CLASS_SIZES.map((_, n) => CLASS_SIZES.slice(0, n + 1).reduce((sum, size) => sum + size));
  const rows = [
    ['Ours', ...ours],
    ['The paper', ...theirs.map(formatCount)],
  ];
  return table(['Passes', ...COLUMN_LABELS, 'All'], rows);
}

export function table1(trials: readonly Trial[]): string {
  return blockTable(
    'Element',
    ELEMENTS.map((element) => rawBlock(trials, element)),
  );
}

export function table2(trials: readonly Trial[]): string {
  const rowsOf = (label: string, start: Start, printed?: number[]): string[][] => {
    const any = shares(trials, ({ roots }) => roots?.[start] !== 'none');
    const right = shares(trials, ({ roots }) => roots?.[start] === 'right');
    return [
      [label, 'Any', ...(printed ? beside(any, printed, formatShare) : any.map(formatShare))],
      ['', 'Right', ...right.map(formatShare)],
    ];
  };
  const rows = [
    ...rowsOf('Centre only', 'centre', TABLE_2.centre),
    ...rowsOf('Centre and 64 corners', 'scan', TABLE_2.scan),
    ...rowsOf('Circular orbit, our default', 'circular'),
  ];
  return table(['Start', 'Root', ...COLUMN_LABELS], rows, 2);
}

export function table3(trials: readonly Trial[]): string {
  return blockTable(
    'Sampling',
    STEPS.map((step) => regressedBlock(trials, step)),
  );
}

function baselineErrors(trials: readonly Trial[], element: Element): Row {
  return upperQuartiles(trials, ({ baseline }) => baseline?.[element] ?? Infinity);
}

export function table4(trials: readonly Trial[]): string {
  const rows = ELEMENTS.map((element) => [
    `ε, ${ELEMENT_LABELS[element]}`,
    ...beside(baselineErrors(trials, element), TABLE_4[element]),
  ]);
  return table(['Element', ...COLUMN_LABELS], rows);
}

/** The median and the extremes of ours over the printed value, in each part of each table. */
export function ratioTable(trials: readonly Trial[]): string {
  const ratios = (ours: Row, printed: readonly number[]): number[] =>
    ours.flatMap((value, n) => (value === undefined ? [] : value / printed[n]));
  const summary = (values: readonly number[]): string => {
    const [middle, least, most] = [0.5, 0, 1].map((share) => quantile(values, share));
    const format = (ratio = NaN): string => (ratio < Infinity ? ratio.toFixed(2) : '∞');
    return values.length === 0 ? '–' : `${format(middle)} (${format(least)} to ${format(most)})`;
  };
  const cellsOf = ({ ours, printed }: Block): string[] =>
    MEASURES.map((measure) =>
      summary(TABLE_LEVELS.flatMap((level) => ratios(ours(measure, level), printed[level][measure]))),
    );
  const rows = [
    ...ELEMENTS.map((name) => ['1', ELEMENT_LABELS[name], ...cellsOf(rawBlock(trials, name))]),
    ...STEPS.map((step) => ['3', `a (km), every ${step} s`, ...cellsOf(regressedBlock(trials, step))]),
    ...ELEMENTS.map((name) => [
      '4',
      ELEMENT_LABELS[name],
      summary(ratios(baselineErrors(trials, name), TABLE_4[name])),
      '',
    ]),
  ];
  return table(['Table', 'Element', 'ε ÷ printed', 'b ÷ printed'], rows, 2);
}

/** How the runs ended, over all noise levels. */
export function outcomeTable(trials: readonly Trial[]): string {
  const groups: [string, (trial: Trial) => Outcome[]][] = [
    ['Raw', ({ raw }) => NOISE_LEVELS.map((level) => raw[level])],
    ['Regressed', ({ regressed }) => Object.values(regressed).flatMap((levels) => Object.values(levels))],
  ];
  const facts: [string, (outcome: Outcome) => boolean][] = [
    ['Solved', ({ patches }) => patches > 0],
    ['The bounds on a are closed', ({ bound }) => bound.a < Infinity],
    ['The bounds hold the true a, e and i', ({ holdsTruth }) => holdsTruth],
  ];
  const converges: (typeof facts)[number] = [
    'Every patch meets the tolerances',
    ({ converged }) => converged,
  ];
  const rows = groups.flatMap(([label, outcomesOf]) =>
    (label === 'Raw' ? [...facts, converges] : facts).map(([fact, isTrue], n) => [
      n === 0 ? label : '',
      fact,
      ...columnsOf(trials).map((column) => formatShare(mean(column.flatMap(outcomesOf).map(isTrue)))),
    ]),
  );
  return table(['Data', 'Share of runs', ...COLUMN_LABELS], rows, 2);
}
