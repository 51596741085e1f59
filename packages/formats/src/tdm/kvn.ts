import type { Source } from '../text/decode.js';
import { FormatError, type Place } from '../text/format-error.js';
import { quote } from '../text/printable.js';
import type { TwoWayConvention } from '../tracks/reading.js';

/** A `KEYWORD = value` line. */
export interface Pair {
  readonly keyword: string;
  readonly value: string;
  readonly place: Place;
}

/** A metadata section and the data section after it. */
export interface Segment {
  /** Of `META_START`. */
  readonly place: Place;
  readonly metadata: Pair[];
  readonly data: Pair[];
  /** The first malformed line. It spoils this segment only. */
  fault?: FormatError;
  /** As a comment in the metadata states it. */
  twoWay?: TwoWayConvention;
}

/** The standard has no keyword for the two-way convention, so the messages that we write name it in a comment. */
export function conventionIn(comment: string): TwoWayConvention | undefined {
  return /\(--two-way (round-trip|half)\)/.exec(comment)?.[1] as TwoWayConvention | undefined;
}

/** The markers in their order. The one awaited next tells which section a line is in. */
const MARKERS = ['META_START', 'META_STOP', 'DATA_START', 'DATA_STOP'];
const HEADER_KEYWORDS = ['CCSDS_TDM_VERS', 'CREATION_DATE', 'ORIGINATOR', 'MESSAGE_ID', 'CLASSIFICATION'];

function splitPair(text: string, place: Place): Pair | undefined {
  const equals = text.indexOf('=');
  const keyword = text.slice(0, equals).trim().toUpperCase();
  if (equals < 0 || !/^\w+$/.test(keyword)) return undefined;
  return { keyword, value: text.slice(equals + 1).trim(), place };
}

export function checkVersion({ keyword, value, place }: Pair): void {
  if (keyword === 'CCSDS_TDM_VERS' && !/^[12](\.0+)?$/.test(value)) {
    throw new FormatError(place, `expected TDM version 1.0 or 2.0, found ${quote(value)}`);
  }
}

/**
 * Cuts a TDM in keyword-value notation into its segments. Several messages may follow one another.
 * Each `META_START` starts afresh, so a damaged segment does not spoil those after it.
 */
export function splitSegments({ file, lines }: Source): Segment[] {
  const segments: Segment[] = [];
  let awaited = 'META_START';
  let last: Place = { file };

  for (const [index, line] of lines.entries()) {
    const text = line.trim();
    const isComment = /^COMMENT\b/i.test(text);
    if (isComment && awaited === 'META_STOP') segments[segments.length - 1].twoWay ??= conventionIn(text);
    if (text === '' || isComment) continue;
    const place = (last = { file, line: index + 1 });
    const marker = MARKERS.find((name) => name === text.toUpperCase());
    const pair = splitPair(text, place);
    const unexpected = (what: string): FormatError =>
      new FormatError(place, `expected ${what}, found ${quote(text)}`);

    if (awaited === 'META_START' && pair && HEADER_KEYWORDS.includes(pair.keyword)) {
      checkVersion(pair);
      continue;
    }
    if (awaited === 'META_START' && !marker && segments.length === 0)
      throw unexpected('a header keyword or META_START');
    if (awaited === 'META_START' || marker === 'META_START') {
      if (awaited !== 'META_START') segments[segments.length - 1].fault ??= unexpected(awaited);
      // Stray lines may be a segment that has lost its first marker.
      segments.push({
        place,
        metadata: [],
        data: [],
        fault: marker === 'META_START' ? undefined : unexpected(awaited),
      });
      awaited = 'META_STOP';
      if (marker === 'META_START') continue;
    }

    const segment = segments[segments.length - 1];
    if (marker) {
      if (marker !== awaited) segment.fault ??= unexpected(awaited);
      awaited = MARKERS[(MARKERS.indexOf(marker) + 1) % MARKERS.length];
    } else if (awaited === 'DATA_START') {
      segment.fault ??= unexpected(awaited);
    } else if (pair) {
      (awaited === 'META_STOP' ? segment.metadata : segment.data).push(pair);
    } else {
      segment.fault ??= unexpected(`KEYWORD = value or ${awaited}`);
    }
  }

  if (segments.length === 0) throw new FormatError(last, 'expected META_START, found the end of the file');
  if (awaited !== 'META_START') {
    // The last number may have lost digits, so the segment cannot be trusted.
    segments[segments.length - 1].fault ??= new FormatError(
      last,
      `expected ${awaited}, found the end of the file; is it cut short?`,
    );
  }
  return segments;
}

/** The value without the unit in brackets that some producers add, which must be the standard's. */
export function withoutUnit(value: string, unit: string, place: Place): string {
  const start = value.endsWith(']') ? value.lastIndexOf('[') : -1;
  if (start < 0) return value;
  const stated = value.slice(start + 1, -1).trim();
  if (stated.toLowerCase() !== unit)
    throw new FormatError(place, `expected the unit ${unit}, found ${quote(stated)}`);
  return value.slice(0, start).trim();
}
