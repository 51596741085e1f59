import type { Source } from '../../text/decode.js';
import { atPlace, attempt, FormatError, located, type Place } from '../../text/format-error.js';
import { quote } from '../../text/printable.js';
import { fullDesignator, type KnownOrbit, orbitOfElements } from '../orbits/known-orbit.js';
import {
  catalogueNumber,
  checksum,
  epochOfDay,
  FASTEST_MOTION,
  FIRST_YEAR,
  LINE_LENGTH,
  meanElementsOf,
  SGP4_TYPES,
} from './layout.js';

interface Line {
  readonly text: string;
  readonly place: Place;
}

type Reading = { orbit: KnownOrbit; warnings: readonly string[] } | FormatError;

/** Its first and last column (from 1), its name and its form. */
type Column = readonly [first: number, last: number, name: string, form: RegExp];

const ANGLE = /^ *\+?\d*\.\d{4}$/;
const NUMBER: Column = [3, 7, 'a catalogue number', /^( *\d+|[A-HJ-NP-Z]\d{4})$/];

/** Which line of a TLE this is, if either. A name may start with a digit too. */
function lineKind(text: string): string | undefined {
  return /^([12]) [ \dA-Z]{4}\d[ A-Z].{19}/.exec(text)?.[1] ?? /^([12]) .{58,72}$/.exec(text)?.[1];
}

function field({ text, place }: Line, [first, last, name, form]: Column, max = Infinity): string {
  const found = text.slice(first - 1, last);
  if (form.test(found) && !(Number(found) > max)) return found.trim();
  throw new FormatError(place, `expected ${name} in columns ${first} to ${last}, found ${quote(found)}`);
}

function checkLine({ text, place }: Line): string[] {
  if (text.length !== LINE_LENGTH && text.length !== LINE_LENGTH + 1)
    throw new FormatError(
      place,
      `expected ${LINE_LENGTH + 1} characters in a TLE's line, found ${text.length}`,
    );
  const [stated, sum] = [text.slice(LINE_LENGTH), String(checksum(text))];
  if (stated === '' || stated === sum) return [];
  return [
    located(
      place,
      `expected the checksum ${sum}, found ${quote(stated)}; the TLE is used, but a digit may be wrong`,
    ),
  ];
}

function readSet(first: Line, second: Line, name?: string): Reading {
  const warnings = [first, second].flatMap(checkLine);
  const [number, other] = [first, second].map((line) => catalogueNumber(field(line, NUMBER)));
  if (number !== other)
    throw new FormatError(second.place, `expected line 2 of object ${number}, found that of ${other}`);
  field(first, [63, 63, "SGP4's ephemeris type, 0,", new RegExp(`[ ${SGP4_TYPES.join('')}]`)]);

  const digits = Number(field(first, [19, 20, 'a year', /^\d\d$/]));
  const year = digits + (1900 + digits < FIRST_YEAR ? 2000 : 1900);
  const day = Number(field(first, [21, 32, 'a day of the year', /^ *0*[1-9]\d*\.\d+ *$/], 367));
  const drag = field(first, [54, 61, 'a drag term', /^[ +-]\d{5}[ +-]\d$/]);
  const angle = (from: number, what: string, max = 360): number =>
    Number(field(second, [from, from + 7, what, ANGLE], max));
  const printed = {
    i: angle(9, 'an inclination', 180),
    raan: angle(18, 'an ascending node'),
    e: Number(field(second, [27, 33, 'an eccentricity', /^ *\d+$/])) / 1e7,
    argp: angle(35, 'an argument of perigee'),
    meanAnomaly: angle(44, 'a mean anomaly'),
    meanMotion: Number(field(second, [53, 63, 'a mean motion', /^ *\+?\d*\.\d+ *$/], FASTEST_MOTION)),
    bstar: Number(drag.replace(/(\d{5})(.)/, (_, mantissa, sign) => `.${mantissa}e${sign.trim()}`)),
  };
  if (name?.startsWith('WEAK '))
    warnings.push(located(first.place, 'this orbit is marked weak: its data did not fix it'));
  const names = {
    id: String(number),
    name,
    designator: fullDesignator(first.text.slice(9, 17).trim()) || undefined,
  };
  const orbit = atPlace(first.place, () =>
    orbitOfElements(names, meanElementsOf(printed, epochOfDay(year, day))),
  );
  return { orbit, warnings };
}

/** A name has 24 columns. Observers put the size or the heights after them. */
function nameOf(text: string): string | undefined {
  return text.startsWith('#') ? undefined : text.replace(/^0 /, '').split('   ')[0].trim() || undefined;
}

/** Each TLE among any other text. The line before one is its name. */
export function* readTles({ file, lines }: Source): Generator<Reading> {
  let [name, first]: [string?, Line?] = [];
  const alone = (line: Line, other: number): FormatError =>
    new FormatError(
      line.place,
      `expected line ${other} of the TLE ${other === 2 ? 'after' : 'before'} this line`,
    );
  for (const [index, raw] of lines.entries()) {
    const line = { text: raw.trim().replace(/\s/g, ' '), place: { file, line: index + 1 } };
    if (line.text === '') continue;
    const kind = lineKind(line.text);
    const before: Line | undefined = first;
    if (kind === '2') yield before ? attempt(() => readSet(before, line, name)) : alone(line, 1);
    else if (before) yield alone(before, 2);
    first = kind === '1' ? line : undefined;
    if (kind !== '1' || before) name = kind ? undefined : nameOf(line.text);
  }
  if (first) yield alone(first, 2);
}
