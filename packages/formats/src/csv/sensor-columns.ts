import { DEGREE, type Sensor } from '@iod/astro';
import { FormatError } from '../text/format-error.js';
import { quote } from '../text/printable.js';
import { type Column, headingKey } from './header.js';
import type { Quantities } from './quantities.js';
import type { CsvRecord } from './records.js';
import type { Table } from './table.js';
import { ACCELERATIONS, DEGREES, JERKS, KILOMETRES, SECONDS, SPEEDS, type Units } from './units.js';

/** For each key of a sensor's description: its word in a heading, the unit of our name for it, and all its units. */
const QUANTITIES = {
  angle: ['angle', 'deg', DEGREES],
  ra: ['ra', 'deg', DEGREES],
  dec: ['dec', 'deg', DEGREES],
  az: ['az', 'deg', DEGREES],
  el: ['el', 'deg', DEGREES],
  range: ['range', 'km', KILOMETRES],
  rangeRate: ['range_rate', 'km_s', SPEEDS],
  rangeAccel: ['range_accel', 'km_s2', ACCELERATIONS],
  rangeJerk: ['range_jerk', 'km_s3', JERKS],
  time: ['time', 's', SECONDS],
} as const satisfies Record<string, readonly [string, string, Units]>;

type Key = keyof typeof QUANTITIES;

interface SensorColumn extends Column {
  readonly group: 'noise' | 'biases' | 'offsets';
  readonly key: Key;
}

function columnsOf(group: SensorColumn['group'], prefix: string, keys: readonly Key[]): SensorColumn[] {
  return keys.map((key) => {
    const [word, unit, units] = QUANTITIES[key];
    // To many people a "range bias" is a known offset, so a bias's sigma goes only by the name of its flag.
    const stems = [prefix + word, ...(group === 'biases' ? [] : [word + prefix])].map(headingKey).join(' ');
    return {
      name: `${prefix}_${word}_${unit}`,
      stems,
      units,
      group,
      key,
      min: group === 'offsets' ? undefined : 0,
    };
  });
}

const MEASURED: readonly Key[] = ['ra', 'dec', 'az', 'el', 'range', 'rangeRate', 'rangeAccel', 'rangeJerk'];

export const SENSOR_NUMBERS: readonly SensorColumn[] = [
  ...columnsOf('noise', 'sigma', ['angle', ...MEASURED]),
  ...columnsOf('biases', 'bias', ['angle', 'time', 'range', 'rangeRate']),
  ...columnsOf('offsets', 'offset', [...MEASURED, 'time']),
];

const CHOICES = {
  corrections: ['none', 'light-time', 'astrometric'],
  refraction: ['none', 'optical', 'radio'],
} as const;

export const SENSOR_WORDS: readonly Column[] = Object.keys(CHOICES).map((name) => ({ name, stems: name }));

/** What a row of a sites file says of its instrument, if anything. */
export function readSensor(row: CsvRecord, table: Table, quantities: Quantities): Sensor | undefined {
  const groups: Partial<Record<SensorColumn['group'], Partial<Record<Key, number>>>> = {};
  for (const column of SENSOR_NUMBERS) {
    const value = quantities.read(row, column);
    if (value !== undefined)
      (groups[column.group] ??= {})[column.key] = value * (column.units === DEGREES ? DEGREE : 1);
  }
  const words = Object.entries(CHOICES).flatMap(([name, choices]) => {
    const text = table.text(row, name);
    if (text === '') return [];
    const choice = choices.find((one) => headingKey(one) === headingKey(text));
    if (choice) return [[name, choice]];
    throw new FormatError(
      table.place(row),
      `expected ${name} among ${choices.join(', ')}, found ${quote(text)}`,
    );
  });
  const sensor: Sensor = { ...groups, ...Object.fromEntries(words) };
  return Object.keys(sensor).length > 0 ? sensor : undefined;
}
