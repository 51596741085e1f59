import { DEGREE, Epoch, type TimeScale } from '@iod/astro';
import { SECONDS_PER_DAY } from '@iod/astro/internal';

/** The rates by which the coordinate times gain on TT and TDB (IAU 2000 B1.9, 2006 B3), and TDB's offset, s. */
const TCG_RATE = 6.969290134e-10;
const TCB_RATE = 1.550519768e-8;
const TDB_OFFSET = -6.55e-5;
/** When they agreed, in seconds from J2000: 1977-01-01T00:00:32.184. */
const ORIGIN = -725_803_167.816;

/** The two largest terms of TDB − TT, which leave 30 µs. */
function fromTdb(tag: Epoch): Epoch {
  const days = tag.secondsSince(Epoch.J2000) / SECONDS_PER_DAY;
  const term = (phase: number, rate: number): number => Math.sin((phase + rate * days) * DEGREE);
  return tag.plus(-0.001657 * term(357.53, 0.98560028) - 0.000022 * term(246.11, 0.90251792));
}

function slowed(tag: Epoch, rate: number): Epoch {
  return tag.plus(-rate * (tag.secondsSince(Epoch.J2000) - ORIGIN));
}

/** For each `TIME_SYSTEM`: the scale on which a tag is read, and what then takes it to the true instant. */
export const TIME_SYSTEMS = {
  UTC: { scale: 'UTC' },
  TAI: { scale: 'TAI' },
  TT: { scale: 'TT' },
  GPS: { scale: 'GPS' },
  UT1: { scale: 'UT1' },
  TDB: { scale: 'TT', correct: fromTdb },
  TCG: { scale: 'TT', correct: (tag: Epoch): Epoch => slowed(tag, TCG_RATE) },
  TCB: { scale: 'TT', correct: (tag: Epoch): Epoch => fromTdb(slowed(tag, TCB_RATE).plus(TDB_OFFSET)) },
} satisfies Record<string, TimeSystem>;

export interface TimeSystem {
  readonly scale: TimeScale;
  correct?(tag: Epoch): Epoch;
}
