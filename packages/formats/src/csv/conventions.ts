// Some files state their clock or their axes in a column. To pass over it as unknown would misread every row.

import type { TimeScale } from '@iod/astro';
import { FormatError } from '../text/format-error.js';
import { quote } from '../text/printable.js';
import type { Column } from './header.js';
import type { CsvRecord } from './records.js';
import type { Table } from './table.js';

interface Convention extends Column {
  /** What is expected in place of this cell, and what to do, unless the cell agrees with how the row is read. */
  objection(text: string, scale: TimeScale): readonly [expected: string, advice: string] | undefined;
}

const GREENWICH = /^(etc\/)?(utc?|gmt|z|zulu)? ?([+-]?00?([:.]?00?)?)?$/i;
/** A `frame` may also be an image's number or name, so only axes that are known to differ are refused. */
const OTHER_AXES = /^(?:[tm]od|teme|cirs|itrf|ecef|fk4|j? ?now|(?:(?:true|mean) )?(?:of )?date|app)/i;
const EQUINOX = /^[BJ]?(?:19|20)\d\d(?:\.\d+)?$/i;
const J2000 = /^J?2000(?:\.0*)?$/i;
const AXES_ADVICE = [
  'J2000 or GCRF',
  'convert the angles, or give them as a TDM, which has other frames',
] as const;

export const CONVENTIONS: readonly Convention[] = [
  {
    name: 'time_zone',
    stems: 'timezone tz utcoffset',
    objection: (text) =>
      GREENWICH.test(text) ? undefined : ['UTC', 'end each time with its offset, such as +02:00'],
  },
  {
    name: 'time_scale',
    stems: 'timescale timesystem timesys',
    objection: (text, scale) =>
      text.toUpperCase() === scale
        ? undefined
        : [scale, "name the scale in the time's heading, as in time_tai"],
  },
  {
    name: 'frame',
    stems: 'referenceframe refframe radesys frame',
    partner: 'ra_deg',
    objection: (text) =>
      OTHER_AXES.test(text) || (/^[BJ]/i.test(text) && isOtherEquinox(text)) ? AXES_ADVICE : undefined,
  },
  {
    name: 'equinox',
    stems: 'equinox',
    partner: 'ra_deg',
    objection: (text) => (OTHER_AXES.test(text) || isOtherEquinox(text) ? AXES_ADVICE : undefined),
  },
];

function isOtherEquinox(text: string): boolean {
  return EQUINOX.test(text) && !J2000.test(text);
}

/** Throws if the row states a time zone, a time scale or axes other than those in which it is read. */
export function checkConventions(row: CsvRecord, table: Table, scale: TimeScale): void {
  for (const { name, partner, objection } of CONVENTIONS) {
    const field = table.field(name);
    if (!field || (partner && table.text(row, partner) === '')) continue;
    const text = table.text(row, name);
    const [expected, advice] = (text !== '' && objection(text, scale)) || [];
    if (expected === undefined) continue;
    throw new FormatError(
      table.place(row),
      `expected ${expected} under ${quote(field.heading)}, found ${quote(text)}; ${advice}, ` +
        `and remove this column or pass --column ${quote(field.heading)}=ignore`,
    );
  }
}
