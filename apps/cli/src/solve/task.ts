// A worker thread can be sent plain data only. Tracks solved in the main thread take the same form,
// so that the results are the same to the last digit for any number of jobs.

import {
  type Corrections,
  Epoch,
  type MeasurementKind,
  Site,
  type SiteCoordinates,
  type Track,
} from '@iod/astro';
import { type TrackReading, type TwoWayConvention, UnknownSiteError } from '@iod/formats';
import { SITE_COORDINATES, siteFlag } from '../options/sites.js';

interface PackedObservation extends Partial<Record<MeasurementKind, number>> {
  /** ISO 8601 on TAI, to the nanosecond. */
  readonly epoch: string;
  readonly site: SiteCoordinates;
  readonly transmitter?: SiteCoordinates;
}

/** One track's work, as plain data. */
export type Task = {
  readonly id: string;
  /** Present when there are several files to tell apart. */
  readonly file?: string;
  readonly warnings: readonly string[];
  readonly corrections?: Corrections;
} & (
  | { readonly observations: readonly PackedObservation[] }
  | { readonly candidates: Readonly<Record<TwoWayConvention, readonly PackedObservation[]>> }
  | { readonly error: string }
);

function pack({ observations }: Track): PackedObservation[] {
  return observations.map((observation) => ({ ...observation, epoch: observation.epoch.toISOString('TAI') }));
}

export function unpack(id: string, packed: readonly PackedObservation[]): Track {
  // The library tells sites apart by identity.
  const sites = new Map<string, Site>();
  function siteOf(coordinates: SiteCoordinates): Site {
    const site = sites.get(coordinates.id) ?? new Site(coordinates);
    sites.set(site.id, site);
    return site;
  }
  const observations = packed.map(({ epoch, site, transmitter, ...measured }) => ({
    ...measured,
    epoch: Epoch.parse(epoch, 'TAI'),
    site: siteOf(site),
    ...(transmitter && { transmitter: siteOf(transmitter) }),
  }));
  return { id, observations };
}

function withAdvice(error: Error): string {
  if (!(error instanceof UnknownSiteError)) return error.message;
  if (error.site === undefined) {
    return `${error.message}; pass one site alone, as --site ID=${SITE_COORDINATES}, or add a site column`;
  }
  return `${error.message}; pass ${siteFlag(error.site, SITE_COORDINATES)} or --sites FILE`;
}

export function taskOf(reading: TrackReading, file?: string): Task {
  const common = { id: reading.id, file, warnings: reading.warnings, corrections: reading.corrections };
  if (reading.status === 'ok') return { ...common, observations: pack(reading.track) };
  if (reading.status === 'failed') return { ...common, error: withAdvice(reading.error) };
  const { candidates } = reading;
  return {
    ...common,
    candidates: { 'round-trip': pack(candidates['round-trip']), half: pack(candidates.half) },
  };
}
