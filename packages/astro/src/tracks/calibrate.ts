import { Site } from '../earth/site.js';
import { TrackError } from '../errors.js';
import { refractionAt } from '../measurements/refraction.js';
import { overridden, sensorFault, type Calibration } from './sensor.js';
import { createTrack, measuredKinds, type MeasurementKind, type Observation, type Track } from './track.js';

/**
 * The checked and sorted track, without its known offsets and then without refraction. A site's own `sensor`
 * overrides `general`. The sites of the result say that nothing is left to remove, so calibrating twice is harmless.
 */
export function calibrateTrack(track: Track, general: Calibration = {}): Track {
  const fault = sensorFault({ offsets: general.offsets, refraction: general.refraction });
  if (fault) throw new TrackError(fault);
  const cleared = new Map<Site, Site>();
  const calibrated = createTrack(track.id, track.observations).observations.map((observation) => {
    const { site } = observation;
    const offsets = overridden(general.offsets ?? {}, site.sensor?.offsets);
    const refraction = site.sensor?.refraction ?? general.refraction ?? 'none';
    if (refraction === 'none' && !Object.values(offsets).some(Boolean)) return observation;
    if (!cleared.has(site)) {
      const zeros = Object.fromEntries(Object.keys(offsets).map((key) => [key, 0]));
      cleared.set(
        site,
        new Site({ ...site, sensor: { ...site.sensor, offsets: zeros, refraction: 'none' } }),
      );
    }
    const values: Values = {};
    for (const kind of measuredKinds(observation))
      values[kind] = (observation[kind] as number) - (offsets[kind] ?? 0);
    if (values.el !== undefined) values.el -= refractionAt(values.el, site.heightM / 1000, refraction);
    foldOverPole(values, 'ra', 'dec');
    foldOverPole(values, 'az', 'el');
    const epoch = observation.epoch.plus(-(offsets.time ?? 0));
    return { ...observation, ...values, epoch, site: cleared.get(site) as Site } satisfies Observation;
  });
  return cleared.size === 0 ? { id: track.id, observations: calibrated } : createTrack(track.id, calibrated);
}

type Values = Partial<Record<MeasurementKind, number>>;

/** An offset may carry an angle past the pole or the zenith, and so to the opposite side. */
function foldOverPole(values: Values, around: MeasurementKind, above: MeasurementKind): void {
  const [longitude, latitude] = [values[around], values[above]];
  if (latitude === undefined || Math.abs(latitude) <= Math.PI / 2) return;
  values[above] = Math.sign(latitude) * Math.PI - latitude;
  if (longitude !== undefined) values[around] = (longitude + Math.PI) % (2 * Math.PI);
}
