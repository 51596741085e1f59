import type { EarthOrientation, Epoch } from '@iod/astro';
import { FormatError, type Place } from '../text/format-error.js';
import { type NumberField, readNumber } from '../text/number.js';
import { quote } from '../text/printable.js';
import { type Clock, readTime } from '../text/time.js';
import { type Pair, withoutUnit } from './kvn.js';
import type { Metadata } from './metadata.js';
import { TIME_SYSTEMS, type TimeSystem } from './time-systems.js';

type SystemName = keyof typeof TIME_SYSTEMS;

/** One tracking data record. */
export interface Sample {
  readonly place: Place;
  readonly epoch: Epoch;
  readonly value: number;
}

/** The samples in time order. */
export function chronological(samples: readonly Sample[]): Sample[] {
  return samples.toSorted((a, b) => a.epoch.secondsSince(b.epoch));
}

/** A segment's data section. */
export class Records {
  readonly #data: readonly Pair[];
  readonly #metadata: Metadata;
  readonly #clock: Clock;
  readonly #system: TimeSystem;

  constructor(data: readonly Pair[], metadata: Metadata, earthOrientation?: EarthOrientation) {
    this.#data = data;
    this.#metadata = metadata;
    this.#system = TIME_SYSTEMS[metadata.choice('TIME_SYSTEM', Object.keys(TIME_SYSTEMS) as SystemName[])];
    this.#clock = { scale: this.#system.scale, earthOrientation };
    if (this.#clock.scale === 'UT1' && !earthOrientation) {
      metadata.warn(
        'TIME_SYSTEM',
        'took UT1 as UTC, which errs by up to 0.9 s without Earth orientation data',
      );
    }
  }

  has(keyword: string): boolean {
    return this.#data.some((pair) => pair.keyword === keyword);
  }

  /** The records whose keyword is the field's name, in the file's order. Their values must be in `unit`. */
  read(field: NumberField, unit: string): Sample[] {
    const columns = this.#metadata.word('NOISE_DATA') === 'ON' ? 3 : 2;
    return this.#data
      .filter(({ keyword }) => keyword === field.name)
      .map(({ value, place }) => {
        const words = withoutUnit(value, unit, place).split(/\s+/);
        if (words.length < 2 || words.length > columns) {
          throw new FormatError(
            place,
            `expected a time and one number for ${field.name}, found ${quote(value)}`,
          );
        }
        const tag = readTime(words[0], place, this.#clock);
        return {
          place,
          epoch: this.#system.correct?.(tag) ?? tag,
          value: readNumber(words[1], field, place),
        };
      });
  }
}
