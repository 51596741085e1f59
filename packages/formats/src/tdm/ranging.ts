import { SPEED_OF_LIGHT } from '@iod/astro';
import type { Metadata } from './metadata.js';
import type { Records, Sample } from './records.js';

/** A modulus this long (km) leaves no doubt about an Earth satellite's range: it is beyond a round trip to GEO. */
const UNAMBIGUOUS_MODULUS = 200_000;
/** The mean over a longer count (s) can differ from the rate at its middle by more than a radar's noise. */
const SHORT_COUNT = 1;
/** km/s. Far above twice the escape speed, and below most values that are really in m/s or Hz. */
const RATES = { min: -150, max: 150 };

/** A segment's ranges in km, whole or halved as the file has them. */
export function readRanges(records: Records, metadata: Metadata): Sample[] {
  if (!records.has('RANGE')) return [];
  const units = metadata.choice('RANGE_UNITS', ['KM', 'S', 'RU'], 'KM');
  if (units === 'RU') {
    metadata.warn('RANGE_UNITS', 'ignored RANGE in range units (RU), whose length the file does not give');
    return [];
  }
  const km = units === 'S' ? SPEED_OF_LIGHT : 1;
  const samples = records.read({ name: 'RANGE', min: 0 }, units.toLowerCase());
  const modulus = metadata.number('RANGE_MODULUS', units.toLowerCase(), 0);
  if (modulus > 0 && samples.some(({ value }) => value > modulus)) {
    metadata.warn('RANGE_MODULUS', `ignored RANGE_MODULUS = ${modulus}, since the ranges exceed it`);
  } else if (modulus > 0 && modulus * km < UNAMBIGUOUS_MODULUS) {
    metadata.warn(
      'RANGE_MODULUS',
      `ignored RANGE, which is known only modulo ${modulus} ${units.toLowerCase()}`,
    );
    return [];
  }
  const correction = metadata.pendingCorrection('CORRECTION_RANGE', units.toLowerCase());
  return samples.map((sample) => ({ ...sample, value: (sample.value + correction) * km }));
}

/** Mean rates, each moved to the middle of its count. */
function readIntegratedDoppler(records: Records, metadata: Metadata): Sample[] {
  if (!records.has('DOPPLER_INTEGRATED')) return [];
  const interval = metadata.number('INTEGRATION_INTERVAL', 's', 0);
  if (interval === 0 || !metadata.text('INTEGRATION_REF')) {
    metadata.warn('', 'ignored DOPPLER_INTEGRATED, which needs INTEGRATION_INTERVAL and INTEGRATION_REF');
    return [];
  }
  if (interval > SHORT_COUNT) {
    metadata.warn(
      'INTEGRATION_INTERVAL',
      `took each ${interval} s mean of DOPPLER_INTEGRATED as the rate at its middle`,
    );
  }
  const reference = metadata.choice('INTEGRATION_REF', ['START', 'MIDDLE', 'END']);
  const shift = { START: interval / 2, MIDDLE: 0, END: -interval / 2 }[reference];
  return records
    .read({ name: 'DOPPLER_INTEGRATED', ...RATES }, 'km/s')
    .map((sample) => ({ ...sample, epoch: sample.epoch.plus(shift) }));
}

/** A segment's range rates in km/s, whole or halved as the file has them. */
export function readRangeRates(records: Records, metadata: Metadata): Sample[] {
  const hasBoth = records.has('DOPPLER_INSTANTANEOUS') && records.has('DOPPLER_INTEGRATED');
  if (hasBoth) metadata.warn('', 'ignored DOPPLER_INTEGRATED in favour of DOPPLER_INSTANTANEOUS');
  const samples = records.has('DOPPLER_INSTANTANEOUS')
    ? records.read({ name: 'DOPPLER_INSTANTANEOUS', ...RATES }, 'km/s')
    : readIntegratedDoppler(records, metadata);
  if (samples.length === 0) return [];

  const correction = metadata.pendingCorrection('CORRECTION_DOPPLER', 'km/s');
  return samples.map((sample) => ({ ...sample, value: sample.value + correction }));
}
