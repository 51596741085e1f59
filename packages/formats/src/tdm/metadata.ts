import { FormatError, located, type Place } from '../text/format-error.js';
import { readNumber } from '../text/number.js';
import { quote, shortList } from '../text/printable.js';
import { type Pair, type Segment, withoutUnit } from './kvn.js';

// Table 3-3 of CCSDS 503.0-B-2, and NOISE_DATA, with which SORTS announces a column of sigmas.
const KNOWN = new RegExp(
  `^(${[
    'TRACK_ID|DATA_TYPES|TIME_SYSTEM|(START|STOP)_TIME|MODE|PATH(_[12])?|TIMETAG_REF|DATA_QUALITY|NOISE_DATA',
    '(PARTICIPANT|EPHEMERIS_NAME|TRANSMIT_DELAY|RECEIVE_DELAY)_[1-5]|(TRANSMIT|RECEIVE)_BAND|FREQ_OFFSET',
    'TURNAROUND_(NUMERATOR|DENOMINATOR)|INTEGRATION_(INTERVAL|REF)|RANGE_(MODE|MODULUS|UNITS)|ANGLE_TYPE',
    'REFERENCE_FRAME|INTERPOLATION(_DEGREE)?|DOPPLER_COUNT_(BIAS|SCALE|ROLLOVER)|CORRECTIONS_APPLIED',
    'CORRECTION_(ANGLE_[12]|DOPPLER|MAG|RANGE|RCS|RECEIVE|TRANSMIT|ABERRATION_(YEARLY|DIURNAL))',
  ].join('|')})$`,
);

/** A segment's metadata, and the warnings that reading the segment gives. */
export class Metadata {
  readonly warnings: string[] = [];
  readonly #segment: Segment;
  readonly #pairs: Map<string, Pair>;

  constructor(segment: Segment) {
    this.#segment = segment;
    this.#pairs = new Map(segment.metadata.map((pair) => [pair.keyword, pair]));
    const unknown = [...this.#pairs.keys()].filter((keyword) => !KNOWN.test(keyword));
    if (unknown.length > 0)
      this.warn(unknown[0], `ignored unknown keywords: ${shortList(unknown.map(quote))}`);
  }

  /** Throws if the segment is malformed or contradicts itself. */
  check(): void {
    if (this.#segment.fault) throw this.#segment.fault;
    const clash = this.#segment.metadata.find(
      ({ keyword, value }) => this.#pairs.get(keyword)?.value !== value,
    );
    if (clash) this.fail(clash.keyword, `${clash.keyword} has another value on line ${clash.place.line}`);
  }

  /** The keyword's line; if it is absent, the segment's first. */
  place(keyword = ''): Place {
    return this.#pairs.get(keyword)?.place ?? this.#segment.place;
  }

  /** The value, without the quotes that the standard's own examples put round a name. */
  text(keyword: string): string | undefined {
    return this.#pairs.get(keyword)?.value.replace(/^['‘"“](.*)['’"”]$/, '$1') || undefined;
  }

  /** The value in capitals, since producers write both `km` and `KM`. */
  word(keyword: string): string | undefined {
    return this.text(keyword)?.toUpperCase();
  }

  /** The value, which must be one of `allowed`. With no `fallback` it must also be present. */
  choice<T extends string>(keyword: string, allowed: readonly T[], fallback?: T): T {
    const word = this.word(keyword) ?? fallback;
    if (allowed.includes(word as T)) return word as T;
    const found = word === undefined ? 'none in this segment' : quote(word);
    return this.fail(
      keyword,
      `expected ${keyword} = ${allowed.slice(0, -1).join(', ')} or ${allowed.at(-1)}, found ${found}`,
    );
  }

  /** The value, or zero, which is the default of every number in the metadata. */
  number(keyword: string, unit: string, min?: number): number {
    const text = this.text(keyword);
    const place = this.place(keyword);
    return text === undefined ? 0 : readNumber(withoutUnit(text, unit, place), { name: keyword, min }, place);
  }

  /** The part of a `CORRECTION_` keyword that is still to be added to the data. */
  pendingCorrection(keyword: string, unit: string): number {
    const value = this.number(keyword, unit);
    return value !== 0 && this.choice('CORRECTIONS_APPLIED', ['YES', 'NO']) === 'NO' ? value : 0;
  }

  warn(keyword: string, message: string): void {
    this.warnings.push(located(this.place(keyword), message));
  }

  fail(keyword: string, message: string): never {
    throw new FormatError(this.place(keyword), message);
  }
}
