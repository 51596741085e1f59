import { DEGREE } from '@iod/astro';

/** The spellings of each unit, as `headingKey` leaves them, with its size in the first unit listed. */
export type Units = Readonly<Record<string, number>>;

function spelt(size: number, spellings: string): Units {
  return Object.fromEntries(spellings.split(' ').map((spelling) => [spelling, size]));
}

function lengthPer(times: string): Units {
  const lengths = Object.entries({ km: 1, m: 1e-3, cm: 1e-5, mm: 1e-6 });
  return Object.fromEntries(
    lengths.flatMap(([length, size]) => times.split(' ').map((time) => [length + time, size])),
  );
}

export const DEGREES: Units = {
  ...spelt(1, 'deg degs degree degrees dms ddmmss'),
  ...spelt(1 / DEGREE, 'rad radian radians'),
  mrad: 1e-3 / DEGREE,
  mdeg: 1e-3,
  arcmin: 1 / 60,
  ...spelt(1 / 3600, 'arcsec arcsecs arcseconds'),
};
export const HOURS: Units = spelt(15, 'h hr hrs hour hours hms hhmmss');
export const KILOMETRES: Units = {
  ...spelt(1, 'km kilometres kilometers'),
  ...spelt(1e-3, 'm metres meters'),
};
export const METRES: Units = { ...spelt(1, 'm metres meters'), km: 1000, ...spelt(0.3048, 'ft feet') };
export const SECONDS: Units = { ...spelt(1, 's sec seconds'), ms: 1e-3 };
export const SPEEDS: Units = lengthPer('s ps sec pers persec s1');
export const ACCELERATIONS: Units = lengthPer('s2 ps2 sec2 pers2');
export const JERKS: Units = lengthPer('s3 ps3 sec3 pers3');
