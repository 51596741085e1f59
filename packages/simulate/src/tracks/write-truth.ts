import { DEGREE, stateToArray, toKeplerian, type Offsets } from '@iod/astro';
import { orbitalPeriod } from '@iod/astro/internal';
import type { SimulatedTrack } from './observe-pass.js';

const FORMAT_VERSION = 1;

/** The truth of these tracks as a JSON text, one track a line. The package's README lists the keys. */
export function writeTruth(tracks: readonly SimulatedTrack[]): string {
  const lines = tracks.map((simulated) => JSON.stringify(recordOf(simulated)));
  return `{"format":"iod-truth","version":${FORMAT_VERSION},"tracks":[\n${lines.join(',\n')}\n]}\n`;
}

function recordOf({ track, truth }: SimulatedTrack): object {
  const { a, e, i, raan, argp, nu, u } = toKeplerian(truth.state);
  const arc = track.observations[track.observations.length - 1].epoch.secondsSince(truth.epoch);
  return {
    track: track.id,
    target: truth.target,
    epoch: truth.epoch,
    frame: 'GCRF',
    state: stateToArray(truth.state),
    elements: {
      a_km: a,
      e,
      i_deg: degrees(i),
      raan_deg: degrees(raan),
      argp_deg: degrees(argp),
      nu_deg: degrees(nu),
      u_deg: degrees(u),
    },
    arc_over_period: a > 0 ? arc / orbitalPeriod(a) : null,
    offsets: errorsOf(truth.offsets),
    biases: errorsOf(truth.biases),
  };
}

function errorsOf({ time, ra, dec, az, el, range, rangeRate, rangeAccel, rangeJerk }: Offsets): object {
  return {
    time_s: time,
    ra_deg: degrees(ra),
    dec_deg: degrees(dec),
    az_deg: degrees(az),
    el_deg: degrees(el),
    range_km: range,
    range_rate_km_s: rangeRate,
    range_accel_km_s2: rangeAccel,
    range_jerk_km_s3: rangeJerk,
  };
}

function degrees(angle?: number): number | undefined {
  return angle && angle / DEGREE;
}
