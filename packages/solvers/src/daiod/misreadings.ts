// Radars differ in the sign of their Doppler and in whether it counts one leg or two, and files seldom say.
// On a short arc a wrong reading can fit well, with an orbit that escapes or falls.

import { Site, toKeplerian } from '@iod/astro';
import { orUndefined } from '../numerics/or-undefined.js';
import type { Evidence } from '../solving/evidence.js';
import type { Sighting } from '../solving/sightings.js';
import { rawMeasurements } from './measurements.js';
import { RangeSearch } from './range-search.js';

const SIGN = 'Range rate is positive when receding';
const LEGS = 'Range rate is one-way, or with a transmitter the sum of both legs';
export const MISREADINGS = [
  [-1, SIGN],
  [2, LEGS],
  [0.5, LEGS],
  [-2, `${SIGN}. ${LEGS}`],
  [-0.5, `${SIGN}. ${LEGS}`],
  [0.001, 'Range rate is in km/s'],
] as const;
// Fewer observations than this may fit a round orbit by chance, once an end is gone.
const LEAST_TO_TRIM = 5;

/** What to check, if the track has an ordinary orbit only when it is read another way. */
export function misreadingOf(evidence: Evidence): string | undefined {
  // Rates near zero, as those of a geostationary object, fit every reading.
  if (searchOf(evidence).allowsRoundOrbit()) return undefined;
  return wrongFactor(evidence) ?? wildEnd(evidence) ?? missingTransmitter(evidence);
}

function wrongFactor(evidence: Evidence): string | undefined {
  const found = MISREADINGS.find(([factor]) => searchOf(scaled(evidence, factor)).hasRoundRoot());
  return found && `A round orbit fits if the range rates are multiplied by ${found[0]}. ${found[1]}`;
}

/** The orbit passes through both ends, so a bad value there leaves no residual of its own. */
function wildEnd(evidence: Evidence): string | undefined {
  if (evidence.usable.length < LEAST_TO_TRIM) return undefined;
  const end = evidence.chosen.find(({ index }) => {
    const usable = evidence.usable.filter((sighting) => sighting.index !== index);
    const chosen = [usable[0], usable[usable.length - 1]];
    const taken = [index, ...chosen.map((sighting) => sighting.index)];
    const others = evidence.others.filter((sighting) => !taken.includes(sighting.index));
    return searchOf({ ...evidence, usable, chosen, others }).allowsRoundOrbit();
  });
  return end && `A round orbit fits without the observation at ${end.observation.epoch}. Is that one bad?`;
}

/** Half a bistatic rate is only roughly the one-way rate, so no fit is asked for. */
function missingTransmitter(evidence: Evidence): string | undefined {
  if (evidence.chosen.some(({ observation }) => observation.transmitter)) return undefined;
  const hasClosedOrbit = (reading: Evidence): boolean =>
    searchOf(reading)
      .run('circular')
      .exact.some(({ root }) => orUndefined(() => toKeplerian(root.orbit.state).e < 1));
  return hasClosedOrbit(scaled(evidence, 0.5)) && !hasClosedOrbit(evidence)
    ? 'The range rates are too large for a satellite, and half of them are not. If the radar is bistatic, ' +
        'give each observation its transmitter'
    : undefined;
}

function searchOf(evidence: Evidence): RangeSearch {
  const direct = { direction: 'short-way', revolutions: 0 } as const;
  return new RangeSearch(evidence, rawMeasurements(evidence.settings.noise), direct);
}

function withRateSigmaTimes(site: Site, factor: number): Site {
  const { sensor } = site;
  if (!sensor?.noise?.rangeRate) return site;
  const noise = { ...sensor.noise, rangeRate: sensor.noise.rangeRate * factor };
  return new Site({ ...site, sensor: { ...sensor, noise } });
}

function scaled(evidence: Evidence, factor: number): Evidence {
  // The stated sigma may be of either reading.
  const widening = Math.max(1, Math.abs(factor));
  const reread = (sighting: Sighting): Sighting => {
    const { observation } = sighting;
    const rangeRate = observation.rangeRate && observation.rangeRate * factor;
    const site = withRateSigmaTimes(observation.site, widening);
    return { ...sighting, observation: { ...observation, site, rangeRate } };
  };
  const { settings, chosen, others, usable } = evidence;
  const rangeRate = settings.noise.rangeRate && settings.noise.rangeRate * widening;
  return {
    ...evidence,
    settings: { ...settings, noise: { ...settings.noise, rangeRate } },
    chosen: chosen.map(reread),
    others: others.map(reread),
    usable: usable.map(reread),
  };
}
