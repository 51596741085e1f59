import type { Offsets, Refraction } from '@iod/astro';
import type { Command } from 'commander';
import { ACCELERATION, ANGLE, type Dimension, DURATION, JERK, LENGTH, signed, SPEED } from './quantities.js';
import { oneOf, refuse } from './values.js';

/** The flags that give what is known to be in the measurements, in km, s and rad. */
export interface CalibrationFlags {
  readonly offset?: Offsets;
  readonly refraction?: Refraction;
}

const OFFSETS = new Map<string, readonly [keyof Offsets, Dimension]>([
  ['time', ['time', DURATION]],
  ['ra', ['ra', ANGLE]],
  ['dec', ['dec', ANGLE]],
  ['az', ['az', ANGLE]],
  ['el', ['el', ANGLE]],
  ['range', ['range', LENGTH]],
  ['range-rate', ['rangeRate', SPEED]],
  ['range-accel', ['rangeAccel', ACCELERATION]],
  ['range-jerk', ['rangeJerk', JERK]],
]);
const KINDS = [...OFFSETS.keys()].join(', ');

function offset(text: string, earlier: Offsets = {}): Offsets {
  const [name, ...value] = text.split('=');
  const [kind, dimension] =
    OFFSETS.get(name) ?? refuse(`Expected KIND=VALUE, such as time=0.2s. The kinds are ${KINDS}.`);
  if (earlier[kind] !== undefined) refuse(`The offset of ${name} is already given.`);
  return { ...earlier, [kind]: signed(dimension)(value.join('=')) };
}

export const refraction = oneOf(['none', 'optical', 'radio']);

export function addCalibrationFlags(command: Command): void {
  command
    .optionsGroup('Known errors, which are removed:')
    .option(
      '--offset <kind=value>',
      `measured minus true, such as time=0.2s or range=-30m; may be repeated. Kinds: ${KINDS}`,
      offset,
    )
    .option(
      '--refraction <kind>',
      'what the elevations still hold: none, optical or radio (default: none)',
      refraction,
    );
}
