import { Site, type Track } from '@iod/astro';
import { readTracks, type ReadTracksOptions } from '../index.js';

export function sitesNamed(...ids: string[]) {
  return ids.map((id, k) => new Site({ id, latitudeDeg: 40 + k, longitudeDeg: 10, heightM: 500 }));
}

export const SITES = sitesNamed('HILL', 'DALE');

export function read(input: string | Uint8Array, options: ReadTracksOptions = {}) {
  return readTracks(input, { file: 'pass.txt', sites: SITES, ...options });
}

/** The observations as plain data. */
export function plain({ observations }: Track) {
  return observations.map(({ epoch, site, transmitter, ...measured }) => ({
    time: epoch.toISOString(),
    site: site.id,
    ...(transmitter && { transmitter: transmitter.id }),
    ...measured,
  }));
}

/** The input's only track, which must have been read. */
export function readOne(input: string | Uint8Array, options?: ReadTracksOptions) {
  const readings = read(input, options);
  const [reading] = readings;
  if (reading.status === 'failed') throw reading.error;
  if (reading.status !== 'ok' || readings.length !== 1) throw new Error('Expected one unambiguous track');
  return { ...reading, rows: plain(reading.track), said: reading.warnings.join('\n') };
}

/** One segment of a TDM: one-way from SAT to HILL, unless `metadata` says otherwise. `undefined` drops a keyword. */
export function segment(metadata: Record<string, string | number | undefined>, ...data: string[]) {
  const all = { TIME_SYSTEM: 'UTC', PARTICIPANT_1: 'HILL', PARTICIPANT_2: 'SAT', PATH: '2,1', ...metadata };
  const pairs = Object.entries(all).flatMap(([key, value]) =>
    value === undefined ? [] : `${key} = ${value}`,
  );
  return ['META_START', ...pairs, 'META_STOP', 'DATA_START', ...data, 'DATA_STOP', ''].join('\n');
}

export function tdm(...segments: string[]) {
  return `CCSDS_TDM_VERS = 2.0\nCREATION_DATE = 2025-03-15T00:00:00\nORIGINATOR = TEST\n${segments.join('')}`;
}

/** A data line, at this second after 2025-03-14T21:05. */
export function record(keyword: string, second: number, value: number | string) {
  return `${keyword} = 2025-03-14T21:05:${String(second).padStart(2, '0')} ${value}`;
}

export function angles(second: number, first: number, other: number) {
  return `${record('ANGLE_1', second, first)}\n${record('ANGLE_2', second, other)}`;
}

/** A TDM that `tdm` made, as XML with one element on each line. */
export function asXml(kvn: string) {
  const MARKERS: Record<string, string> = {
    META_START: '<segment><metadata>',
    META_STOP: '</metadata>',
    DATA_START: '<data>',
    DATA_STOP: '</data></segment>',
  };
  const element = (text: string) =>
    MARKERS[text] ??
    text
      .replace(/^COMMENT (.*)/, '<COMMENT>$1</COMMENT>')
      .replace(/^(\w+) ?= ?(\d{4}-\S+)\s(.*)/, '<observation><EPOCH>$2</EPOCH><$1>$3</$1></observation>')
      .replace(/^(\w+) = (.*)/, '<$1>$2</$1>');
  const body = kvn.split('\n').slice(3).map(element).join('\n');
  return `<?xml version="1.0"?>\n<tdm id="CCSDS_TDM_VERS" version="2.0">\n<header/><body>\n${body}</body></tdm>\n`;
}
