import { ARCSECOND, DEGREE } from '@iod/astro';
import { SECONDS_PER_DAY } from '@iod/astro/internal';
import { LEADING_NUMBER, type Parser, refuse } from './values.js';

/** A kind of quantity: its units, each with its size in km, s and rad, and a value as a user would write it. */
export interface Dimension {
  readonly units: Readonly<Record<string, number>>;
  readonly example: string;
}

const LENGTHS = { km: 1, m: 1e-3, cm: 1e-5, mm: 1e-6 };

function lengthPer(time: string, example: string): Dimension {
  const units = Object.entries(LENGTHS).map(([name, size]) => [`${name}/${time}`, size]);
  return { units: Object.fromEntries(units), example };
}

export const ANGLE: Dimension = {
  units: {
    deg: DEGREE,
    arcmin: 60 * ARCSECOND,
    arcsec: ARCSECOND,
    mas: ARCSECOND / 1000,
    rad: 1,
    mrad: 1e-3,
    urad: 1e-6,
  },
  example: '0.5arcsec',
};
export const DURATION: Dimension = {
  units: { d: SECONDS_PER_DAY, h: 3600, min: 60, s: 1, ms: 1e-3, us: 1e-6 },
  example: '0.1s',
};
export const LENGTH: Dimension = { units: LENGTHS, example: '25m' };
export const SPEED = lengthPer('s', '0.2m/s');
export const ACCELERATION = lengthPer('s2', '1e-4m/s2');
export const JERK = lengthPer('s3', '1e-4m/s3');

function readQuantity(text: string, { units, example }: Dimension): number {
  const number = LEADING_NUMBER.exec(text.trim())?.[0] ?? '';
  const unit = text
    .trim()
    .slice(number.length)
    .trim()
    // This turns ² into 2, and the micro sign into mu.
    .normalize('NFKC')
    .replace('μ', 'u')
    .replace('°', 'deg')
    .replace('^', '');
  // Zero is the same in every unit.
  if (number !== '' && unit === '' && Number(number) === 0) return 0;
  if (number !== '' && Object.hasOwn(units, unit) && Number.isFinite(Number(number)))
    return Number(number) * units[unit];
  return refuse(`Expected a number and a unit (${Object.keys(units).join(', ')}), such as ${example}.`);
}

/** Parses a value above zero, such as `25m`, into km, s and rad. */
export function positive(dimension: Dimension): Parser<number> {
  return (text) => {
    const value = readQuantity(text, dimension);
    return value > 0 ? value : refuse(`Expected a value above zero, such as ${dimension.example}.`);
  };
}

/** The same, but zero is allowed. */
export function nonNegative(dimension: Dimension): Parser<number> {
  return (text) => {
    const value = readQuantity(text, dimension);
    return value >= 0 ? value : refuse(`Expected zero or more, such as ${dimension.example}.`);
  };
}

/** The same, with either sign. */
export function signed(dimension: Dimension): Parser<number> {
  return (text) => readQuantity(text, dimension);
}
