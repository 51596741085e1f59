import { calibrateTrack, TrackModel, type Track } from '@iod/astro';
import { measuredGravity } from '@iod/astro/internal';
import { requireOption, SolveError } from '../errors.js';
import { requireSensor, settingsFor, type Settings, type SolveOptions } from './options.js';

/** How every method begins: it checks the options and the track, calibrates it, and works out its geometry. */
export function modelTrack(given: Track, options: SolveOptions): { model: TrackModel; settings: Settings } {
  if (given.observations.length === 0) {
    throw new SolveError('too-few-observations', 'The track has no observations');
  }
  requireOption(
    typeof options === 'object' && options !== null,
    'options',
    'an object with a noise',
    options,
  );
  requireSensor({ offsets: options.offsets, refraction: options.refraction });
  const track = calibrateTrack(given, options);
  const settings = settingsFor(track, options);
  const { corrections, earthOrientation, dynamics } = settings;
  const gravity = measuredGravity(dynamics);
  return { model: new TrackModel(track, { corrections, earthOrientation, gravity }), settings };
}
