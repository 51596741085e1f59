import type { Track } from '@iod/astro';
import { solveTrack, type OrbitSetSolution } from '../solving/solve-track.js';
import { dopplerMethod } from './method.js';
import { dopplerSettingsFor, type DaiodOptions } from './options.js';

/**
 * DAIOD (Losacco et al. 2022): the orbit through the first and last angles and range rates of a mono- or
 * bistatic Doppler radar, expanded in those six measurements. The rest of the track ranks the roots and checks the
 * sigmas. Throws `SolveError`.
 */
export function solveDaiod(track: Track, options: DaiodOptions): OrbitSetSolution {
  return solveTrack(track, options, dopplerMethod(dopplerSettingsFor(options)));
}
