import { groupBy } from '../tracks/assemble.js';
import { dopplerFactor } from '../tracks/doppler-factor.js';
import { chronological } from './records.js';
import type { Measurements } from './segment.js';

/** A track's segments, with Doppler on the footing of the ranges of the same path, whichever segment has those. */
export function reconcileDoppler(segments: readonly Measurements[]): Measurements[] {
  const pathOf = ({ site, transmitter, legs, twoWay }: Measurements): string =>
    [site.id, transmitter?.id, legs, twoWay].join('\n');
  const rangesOn = new Map(
    [...groupBy(segments, pathOf)].map(([path, group]) => [
      path,
      chronological(group.flatMap(({ ranges }) => ranges)),
    ]),
  );
  return segments.map((segment) => {
    const { metadata, rates } = segment;
    const factor = dopplerFactor(chronological(rates), rangesOn.get(pathOf(segment)) ?? []);
    if (factor < 0) {
      metadata.warn(
        '',
        'the Doppler sign contradicts the ranges (it is positive when approaching); reversed it',
      );
    }
    if (Math.abs(factor) !== 1) {
      const size = Math.abs(factor) > 1 ? 'half' : 'twice';
      metadata.warn('', `the Doppler values are ${size} the rate of the ranges; scaled them to agree`);
    }
    return { ...segment, rates: rates.map((rate) => ({ ...rate, value: rate.value * factor })) };
  });
}
