// A worker thread can be sent plain data only. Tracks solved in the main thread take the same form,
// so that the results are the same to the last digit for any number of jobs.

import {
  type Corrections,
  Epoch,
  type Observation,
  Site,
  type SiteCoordinates,
  type Track,
} from '@iod/astro';
import { type TrackReading, type TwoWayConvention, UnknownSiteError } from '@iod/formats';
import { digest } from '../io/digest.js';
import { SITE_COORDINATES, siteFlag } from '../options/sites.js';

interface PackedObservation extends Omit<Observation, 'epoch' | 'site' | 'transmitter'> {
  /** ISO 8601 on TAI, to the nanosecond. */
  readonly epoch: string;
  readonly site: SiteCoordinates;
  readonly transmitter?: SiteCoordinates;
}

/** Where a track stands in its run. */
interface Position {
  /** Present when there are several files to tell apart. */
  readonly file?: string;
  /** From 0. */
  readonly index: number;
  /** The share of the input that ends with this track, if that is known. */
  readonly share?: number;
  /** Its file, if it is the run's only track and so gets a whole page of `--report`. */
  readonly aloneIn?: string;
}

/** One track's work, as plain data. */
export type Task = Position & {
  readonly id: string;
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

/** The task's observations: none if it could not be read, and those of one reading if it has two. */
function observationsOf(task: Task): readonly PackedObservation[] {
  if ('error' in task) return [];
  return 'observations' in task ? task.observations : task.candidates.half;
}

export function trackOf(task: Task): Track {
  return unpack(task.id, observationsOf(task));
}

/** The sites that received or transmitted. */
export function sitesOf(task: Task): SiteCoordinates[] {
  const all = observationsOf(task).flatMap(({ site, transmitter }) =>
    transmitter ? [site, transmitter] : site,
  );
  return [...new Map(all.map((site) => [site.id, site])).values()];
}

/** It changes with the observations and their sites, and not with the name or the layout of their file. */
export function digestOf(task: Task): string {
  const rows = observationsOf(task).map((row) => ({
    ...row,
    site: row.site.id,
    transmitter: row.transmitter?.id,
  }));
  const sites = sitesOf(task).map((site) => [site.latitudeDeg, site.longitudeDeg, site.heightM, site.sensor]);
  return digest(JSON.stringify([task.id, task.corrections, sites, rows]));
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

export function taskOf(reading: TrackReading, position: Position): Task {
  const common = {
    ...position,
    id: reading.id,
    warnings: reading.warnings,
    corrections: reading.corrections,
  };
  if (reading.status === 'ok') return { ...common, observations: pack(reading.track) };
  if (reading.status === 'failed') return { ...common, error: withAdvice(reading.error) };
  const { candidates } = reading;
  return {
    ...common,
    candidates: { 'round-trip': pack(candidates['round-trip']), half: pack(candidates.half) },
  };
}
