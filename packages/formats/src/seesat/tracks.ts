import type { Site } from '@iod/astro';
import type { Source } from '../text/decode.js';
import { attempt, FormatError, located } from '../text/format-error.js';
import { shortList } from '../text/printable.js';
import { assembleTrack, checkTrackSize, groupBy } from '../tracks/assemble.js';
import { readEach } from '../tracks/read-each.js';
import type { ReadTracksOptions, TrackReadings, TrackReading } from '../tracks/reading.js';
import { SiteIndex } from '../tracks/sites.js';
import {
  type Head,
  isObservation,
  type Position,
  readHead,
  readPosition,
  resemblesObservation,
} from './line.js';

/** Numbers that observers give to any object that they cannot identify. */
const UNIDENTIFIED = /^(99999|00000)$/;
/** Numbers that observers use away from home, or before they are given one. */
const PLACEHOLDER_SITE = /^(999[89]|0000)$/;
const MAX_FAULTS_SHOWN = 5;

type Sighting = Head & Position;

/** Whether any line is an observation in the IOD format. Mail may have any amount of text above it. */
export function hasSeeSatLines({ lines }: Source): boolean {
  return lines.some(isObservation);
}

function lineNote(file: string, heads: readonly Pick<Head, 'place'>[], message: string): string[] {
  if (heads.length === 0) return [];
  return [located({ file }, `${message} (line ${shortList(heads.map(({ place }) => place.line ?? 0))})`)];
}

/** A spreadsheet takes the leading zeros off the numbers in a sites file. */
function siteOf({ site, place }: Head, sites: SiteIndex): Site {
  const short = site.replace(/^0+(?=\d+$)/, '');
  return sites.find(!sites.has(site) && sites.has(short) ? short : site, place);
}

function doubtsAbout(sightings: readonly Sighting[], file: string): string[] {
  const note = (test: (sighting: Sighting) => boolean, message: string): string[] =>
    lineNote(file, sightings.filter(test), message);
  const designator = sightings.find((sighting) => sighting.designator !== '')?.designator;
  return [
    ...note((s) => s.hasBlankAngleDigits, 'read the blank digits of angles as zeros'),
    ...note((s) => s.isOfDate, 'took "of date" as the mean equinox, which is up to 20″ from the true one'),
    ...note((s) => 'el' in s.angles, 'the lines do not say whether their elevations are free of refraction'),
    ...note(
      (s) => PLACEHOLDER_SITE.test(s.site),
      "the station number is a placeholder that many observers share; check that the site given is this one's",
    ),
    ...note((s) => UNIDENTIFIED.test(s.number), 'took these unidentified sightings as one object'),
    ...note(
      (s) => s.designator !== '' && s.designator !== designator,
      `the object's number is the same, but its designator is not ${designator}`,
    ),
  ];
}

/** A line that cannot be read is left out with a warning: these files are typed, and collect years of mail. */
function readTrack(id: string, heads: readonly Head[], sites: SiteIndex): TrackReading {
  const { place } = heads[0];
  const { file } = place;
  checkTrackSize(heads.length, place);
  const sightings: Sighting[] = [];
  const faults: FormatError[] = [];
  const empty: Head[] = [];
  for (const head of heads) {
    const position = attempt(() => readPosition(head));
    if (position instanceof FormatError) faults.push(position);
    else if (position) sightings.push({ ...head, ...position });
    else empty.push(head);
  }
  if (sightings.length === 0)
    throw faults[0] ?? new FormatError(place, 'expected a position, found only a time or a brightness');

  const entries = sightings.map((sighting) => ({
    line: sighting.place.line ?? 0,
    observation: {
      epoch: sighting.epoch,
      site: siteOf(sighting, sites),
      ...sighting.angles,
      claimedAccuracy: sighting.accuracy,
    },
  }));
  const { track, warnings } = assembleTrack(id, entries, file);
  return {
    id,
    status: 'ok',
    track,
    // Observers measure against the stars of a catalogue.
    corrections: sightings.some(({ angles }) => 'ra' in angles) ? 'astrometric' : undefined,
    warnings: [
      ...faults.slice(0, MAX_FAULTS_SHOWN).map(({ message }) => `${message}; ignored the line`),
      ...lineNote(
        file,
        faults.slice(MAX_FAULTS_SHOWN).map((place) => ({ place })),
        'ignored more lines that cannot be read',
      ),
      ...lineNote(file, empty, 'ignored lines with no position'),
      ...doubtsAbout(sightings, file),
      ...warnings,
    ],
  };
}

/** One track for each object in a text with SeeSat IOD lines. */
export function readSeeSatTracks(source: Source, options: ReadTracksOptions): TrackReadings {
  const { file, lines } = source;
  const sites = new SiteIndex(options.sites);
  const heads: Head[] = [];
  const damaged: Pick<Head, 'place'>[] = [];
  lines.forEach((text, index) => {
    const place = { file, line: index + 1 };
    const head = readHead(text, place);
    if (head) heads.push(head);
    else if (!/^\s*#/.test(text) && resemblesObservation(text)) damaged.push({ place });
  });
  // A reply may quote a line in order to correct it.
  const superseded = heads.every(({ isQuoted }) => isQuoted) ? [] : heads.filter(({ isQuoted }) => isQuoted);
  const current = superseded.length > 0 ? heads.filter(({ isQuoted }) => !isQuoted) : heads;
  const fileWarnings = [
    ...source.warnings,
    ...lineNote(file, damaged, 'ignored lines whose object, station or date cannot be read'),
    ...lineNote(file, superseded, 'ignored observations quoted from another mail with ">"'),
  ];

  const nameOf = ({ number, designator }: Head): string =>
    UNIDENTIFIED.test(number) ? `${number} ${designator}`.trim() : number;
  return readEach(groupBy(current, nameOf), {
    idOf: (_, name) => name,
    read: (id, group) => readTrack(id, group, sites),
    warningsOf: () => fileWarnings,
  });
}
