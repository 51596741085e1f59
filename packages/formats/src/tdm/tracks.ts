import type { Source } from '../text/decode.js';
import { atPlace, attempt, FormatError } from '../text/format-error.js';
import { assembleTrack, checkTrackSize, groupBy } from '../tracks/assemble.js';
import { readEach } from '../tracks/read-each.js';
import type { ReadTracksOptions, TrackReadings, TrackReading, TwoWayConvention } from '../tracks/reading.js';
import { SiteIndex } from '../tracks/sites.js';
import { reconcileDoppler } from './doppler-check.js';
import { toEntries } from './entries.js';
import type { Segment } from './kvn.js';
import { Metadata } from './metadata.js';
import { readPath } from './path.js';
import { hasMeasurements, readMeasurements } from './segment.js';

/** Names that say only that the object is not identified. Two segments with one need not be the same object. */
const PLACEHOLDER = /^(unknown|unidentified|unk|uct|tbd|n\/?a|none|object|satellite|0+|9{5,})$/i;
const MAX_FILE_WARNINGS = 20;

interface Part {
  readonly segment: Segment;
  readonly metadata: Metadata;
}

interface Context extends Omit<ReadTracksOptions, 'sites'> {
  readonly file: string;
  readonly sites: SiteIndex;
}

/** The track to which a segment belongs. */
interface Identity {
  readonly id: string;
  /** Equal for the segments of one track. */
  readonly key: string;
  /** What tells it from another track with the same id. */
  readonly qualifier?: string;
}

function identify({ segment, metadata }: Part, sites: SiteIndex): Identity {
  const path = attempt(() => readPath(metadata, sites));
  const nameOf = (index: string): string | undefined => metadata.text(`PARTICIPANT_${index}`);
  const [object = 'UNKNOWN', receiver] =
    path instanceof FormatError
      ? [['2', '1', '3', '4', '5'].map(nameOf).find((name) => name && !sites.has(name))]
      : [nameOf(path.object), nameOf(path.receiver)];
  const trackId = metadata.text('TRACK_ID');
  if (trackId) {
    // A TRACK_ID is unique only for its sensor. The messages that we write name the object after the track.
    const isUnidentified = PLACEHOLDER.test(object) && object !== trackId;
    const qualifier = (isUnidentified && receiver) || object;
    return { id: trackId, key: [trackId, object, qualifier].join('\n'), qualifier };
  }
  const id = PLACEHOLDER.test(object) ? `${object} (line ${segment.place.line})` : object;
  return { id, key: id };
}

function readTrack(id: string, parts: readonly Part[], context: Context): TrackReading {
  const { file, sites, twoWay, earthOrientation } = context;
  checkTrackSize(
    parts.reduce((sum, { segment }) => sum + segment.data.length, 0),
    { file },
  );
  const asWritten = parts.flatMap(({ segment, metadata }) => {
    metadata.check();
    const path = readPath(metadata, sites);
    return (
      atPlace(segment.place, () => readMeasurements(segment, { metadata, path, sites, earthOrientation })) ??
      []
    );
  });
  const segments = reconcileDoppler(asWritten);
  const { place } = parts[0].segment;
  if (segments.length === 0) throw nothingUsable(file, parts);

  const stated = new Set(segments.flatMap(({ corrections }) => corrections ?? []));
  if (stated.size > 1) {
    throw new FormatError(
      place,
      'yearly aberration is applied in some segments of this track and not in others',
    );
  }
  const [corrections] = stated;
  const build = (convention: TwoWayConvention): ReturnType<typeof assembleTrack> =>
    assembleTrack(
      id,
      atPlace(place, () => toEntries(segments, convention)),
      file,
    );
  const { track, warnings } = build(twoWay ?? 'round-trip');
  const isTwoWay = segments.some(
    ({ legs, ranges, rates, twoWay: stated }) => legs === 2 && !stated && ranges.length + rates.length > 0,
  );
  if (twoWay || !isTwoWay) return { id, status: 'ok', track, warnings, corrections };
  return {
    id,
    status: 'ambiguous',
    candidates: { 'round-trip': track, half: build('half').track },
    warnings,
    corrections,
  };
}

function warningsOf(parts: readonly Part[]): string[] {
  return parts.flatMap(({ metadata }) => metadata.warnings);
}

function nothingUsable(file: string, parts: readonly Part[]): FormatError {
  const reasons = new Set(warningsOf(parts).map((warning) => warning.replace(/^.*?, line \d+: /, '')));
  const message = ['expected angles, ranges or Doppler that can be used, found none', ...reasons];
  return new FormatError(
    { file, line: parts[0].segment.place.line },
    message.slice(0, MAX_FILE_WARNINGS).join('; '),
  );
}

/** The tracks of a TDM. Segments with the same object and `TRACK_ID` make one track. */
export function readTdmTracks(
  segments: readonly Segment[],
  source: Source,
  options: ReadTracksOptions,
): TrackReadings {
  const context = { ...options, file: source.file, sites: new SiteIndex(options.sites) };
  const parts = segments.map((segment) => ({ segment, metadata: new Metadata(segment) }));
  const sorted = groupBy(
    parts,
    ({ segment, metadata }) => hasMeasurements(segment, metadata) || segment.fault !== undefined,
  );
  const tracking = sorted.get(true);
  if (!tracking) throw nothingUsable(source.file, parts);
  // A segment of weather or clock data may concern any track.
  const fileWarnings = [...source.warnings, ...warningsOf(sorted.get(false) ?? [])].slice(
    0,
    MAX_FILE_WARNINGS,
  );

  const named = tracking.map((part) => ({ ...part, ...identify(part, context.sites) }));
  const groups = groupBy(named, ({ key }) => key);
  const namesakes = groupBy(groups.values(), ([{ id }]) => id);
  return readEach(groups, {
    idOf: ([{ id, qualifier }]) =>
      qualifier && namesakes.get(id)?.length !== 1 ? `${id} (${qualifier})` : id,
    read: (id, group) => readTrack(id, group, context),
    warningsOf: (group) => [...new Set([...fileWarnings, ...warningsOf(group)])],
  });
}
