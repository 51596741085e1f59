import {
  checkDynamics,
  DEFAULT_SPACECRAFT,
  MAX_GRAVITY_DEGREE,
  type DynamicsName,
  type Spacecraft,
} from '@iod/astro';
import type { Command } from 'commander';
import { checked, decimal, oneOf, path, refuse, wholeNumber, type Parser } from './values.js';

/** The flags that choose the force model. All but the first are settings of `full`. */
export interface DynamicsFlags {
  readonly dynamics?: DynamicsName;
  readonly gravity?: string;
  readonly gravityDegree?: number;
  /** m²/kg. */
  readonly areaToMass?: number;
  readonly dragCoefficient?: number;
  readonly reflectivity?: number;
}

function spacecraftValue(key: keyof Spacecraft, unit = ''): Parser<number> {
  return (text) => {
    const value = text.endsWith(unit) ? decimal(text.slice(0, text.length - unit.length)) : NaN;
    if (Number.isNaN(value))
      refuse(`Expected a number${unit && ' and its unit'}, such as ${DEFAULT_SPACECRAFT[key]}${unit}.`);
    checked(() => checkDynamics({ model: 'full', spacecraft: { [key]: value } }));
    return value;
  };
}

/** `usual` is the default as the help words it. */
export function addDynamicsFlags(command: Command, usual: string): void {
  const { areaToMassM2PerKg, dragCoefficient, reflectivity } = DEFAULT_SPACECRAFT;
  command
    .optionsGroup('Forces:')
    .option(
      '--dynamics <model>',
      `kepler; j2; or full, with EGM96, the Sun, the Moon, sunlight and drag (default: ${usual})`,
      oneOf(['kepler', 'j2', 'full']),
    )
    .option('--gravity <file>', 'for full: coefficients in the EGM or the ICGEM format', path)
    .option(
      '--gravity-degree <degree>',
      "for full: the highest degree and order (default: 8, or a file's own up to 21)",
      wholeNumber(2, MAX_GRAVITY_DEGREE),
    )
    .option(
      '--area-to-mass <ratio>',
      `for full: the object's cross-section over its mass (default: ${areaToMassM2PerKg}m2/kg)`,
      spacecraftValue('areaToMassM2PerKg', 'm2/kg'),
    )
    .option(
      '--drag-coefficient <number>',
      `for full (default: ${dragCoefficient})`,
      spacecraftValue('dragCoefficient'),
    )
    .option(
      '--reflectivity <number>',
      `for full: 1 absorbs all sunlight, 2 sends it all back (default: ${reflectivity})`,
      spacecraftValue('reflectivity'),
    );
}
