import type { Track } from '@iod/astro';
import { SolveError } from '../errors.js';
import { named } from '../solving/sightings.js';
import { prepareTrack } from '../solving/solve-track.js';
import { dopplerMethod, regressionSettings } from './method.js';
import { dopplerSettingsFor, type DaiodOptions } from './options.js';
import { obstacleTo, Regression } from './regression.js';

/** A pass as its polynomials give it. */
export interface RegressedTrack {
  /** The smoothed angles and range rate, at each time that had them. Of several passes it is one. */
  readonly track: Track;
  /** Of the angle along the pass (λ), the angle across it (γ), and the range rate. */
  readonly orders: { readonly along: number; readonly across: number; readonly rangeRate: number };
  /** About wild values, which are left out of the fits, and a given order that does not suit the pass. */
  readonly warnings: readonly string[];
  /** km/s, this many seconds after the first observation of `track`. */
  rangeRateAt(seconds: number): number;
}

/**
 * The regression of `solveDaiod` alone. `regress: { order }` fixes the order, which is lowered if the observations
 * are too few for it. Throws `SolveError`.
 */
export function regressTrack(track: Track, options: DaiodOptions): RegressedTrack {
  const doppler = dopplerSettingsFor(options);
  const { choices } = prepareTrack(track, options, dopplerMethod(doppler));
  const evidence = choices.find(({ isOnePass }) => isOnePass) ?? choices[0];
  const { usable } = evidence;
  const settings = regressionSettings(evidence, doppler);
  const obstacle = obstacleTo(usable, settings);
  if (obstacle) throw new SolveError('wrong-measurements', obstacle);
  const regression = new Regression(usable, settings);
  const [along, across, rate] = regression.fits;
  const observations = usable.map((sighting) => {
    const { epoch, site, transmitter } = sighting.observation;
    return { epoch, site, transmitter, ...named(sighting, regression.valuesAt([sighting])) };
  });
  return {
    track: { id: track.id, observations },
    orders: { along: along.order, across: across.order, rangeRate: rate.order },
    warnings: regression.warnings,
    rangeRateAt: (seconds) => rate.valueAt(usable[0].seconds + seconds),
  };
}
