// Radars differ in the sign of their Doppler and in whether it counts one leg or two, and files seldom say.
// On a short arc a wrong reading can fit well, with an orbit that escapes or falls.

import type { Evidence } from '../solving/evidence.js';
import type { Sighting } from '../solving/sightings.js';
import { rawMeasurements } from './measurements.js';
import { RangeSearch } from './range-search.js';

const SIGN = 'Range rate is positive when receding';
const LEGS = 'Range rate is one-way, or with a transmitter the sum of both legs';
const MISREADINGS = [
  [-1, SIGN],
  [2, LEGS],
  [0.5, LEGS],
  [-2, `${SIGN}. ${LEGS}`],
  [-0.5, `${SIGN}. ${LEGS}`],
  [0.001, 'Range rate is in km/s'],
] as const;

/** What to check, if a round orbit fits the track once its range rates are read another way. */
export function misreadingOf(evidence: Evidence): string | undefined {
  const found = MISREADINGS.find(([factor]) => {
    const scaled = (sightings: readonly Sighting[]): Sighting[] =>
      sightings.map((sighting) => {
        const { rangeRate } = sighting.observation;
        return {
          ...sighting,
          observation: { ...sighting.observation, rangeRate: rangeRate && rangeRate * factor },
        };
      });
    // The stated sigma may be of either reading.
    const { noise } = evidence.settings;
    const rangeRate = (noise.rangeRate ?? 0) * Math.max(1, Math.abs(factor));
    const settings = { ...evidence.settings, noise: { ...noise, rangeRate } };
    const reread = {
      ...evidence,
      settings,
      chosen: scaled(evidence.chosen),
      others: scaled(evidence.others),
    };
    const direct = { direction: 'short-way', revolutions: 0 } as const;
    return new RangeSearch(reread, rawMeasurements(settings.noise), direct).tryCircles();
  });
  return found && `A round orbit fits if the range rates are multiplied by ${found[0]}. ${found[1]}`;
}
