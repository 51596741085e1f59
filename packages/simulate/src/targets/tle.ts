import { Epoch, FrameTransform } from '@iod/astro';
import { SatRecError, sgp4, twoline2satrec } from 'satellite.js';
import { SimulationError } from '../errors.js';
import type { Motion } from './motion.js';

/** The two lines of an element set. */
export type TleLines = readonly [string, string];

const MAX_CHARACTERS = 32 * 2 ** 20;
/** TEME turns by less than 0.02″ in this many seconds. */
const FRAME_LIFETIME = 3600;
const CHECKSUM_COLUMN = 68;
const DECIMAL = /^ *\+?\d*\.\d+ *$/;
const EXPONENTIAL = /^[ +-]\d{5}[ +-]\d$/;

/** Line, first and last column (from 1), name, form and upper limit of each field that SGP4 uses. */
const FIELDS: readonly (readonly [number, number, number, string, RegExp, number?])[] = [
  [1, 19, 20, 'year', /^\d\d$/],
  [1, 21, 32, 'day of the year', /^ *0*[1-9]\d*\.\d+ *$/, 367],
  [1, 54, 61, 'drag term', EXPONENTIAL],
  [2, 9, 16, 'inclination', DECIMAL, 180],
  [2, 18, 25, 'node', DECIMAL, 360],
  [2, 27, 33, 'eccentricity', /^ *\d+$/],
  [2, 35, 42, 'argument of perigee', DECIMAL, 360],
  [2, 44, 51, 'mean anomaly', DECIMAL, 360],
  [2, 53, 63, 'mean motion', DECIMAL, 20],
];

/**
 * The targets of a text of TLEs, with or without name lines, each named by its catalogue number. A faulty set is left
 * out with a warning; a wrong checksum only warns. Throws `SimulationError` if there is no good set, or over 32 MiB.
 */
export function readTles(text: string): { targets: { id: string; tle: TleLines }[]; warnings: string[] } {
  if (text.length > MAX_CHARACTERS)
    throw new SimulationError(`A text of TLEs may have ${MAX_CHARACTERS} characters, not ${text.length}`);
  const lines = text
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ text: line.trim().replace(/\s/g, ' '), number: index + 1 }))
    .filter((line) => line.text !== '');
  const targets = [];
  const warnings = [];
  for (let k = 0; k < lines.length; k++) {
    const kind = lineKind(lines[k].text);
    if (kind === undefined) continue;
    const place = `Line ${lines[k].number}`;
    if (kind === '2' || lineKind(lines[k + 1]?.text ?? '') !== '2') {
      warnings.push(`${place}: line ${kind} of a TLE is without its other line, and is left out`);
      continue;
    }
    const tle: TleLines = [lines[k].text, lines[++k].text];
    const fault = faultOf(tle);
    if (fault) warnings.push(`${place}: the TLE is left out. ${fault}`);
    else targets.push({ id: catalogueNumber(tle[0]), tle });
    if (!fault && !tle.every(checksumHolds))
      warnings.push(`${place}: the TLE's checksum is wrong. It is used as it is`);
  }
  if (targets.length > 0) return { targets, warnings };
  throw new SimulationError(
    `No usable TLE was found. ${warnings[0] ?? 'Expected lines that start with "1 " and "2 "'}`,
  );
}

export function tleEpoch(tle: TleLines): Epoch {
  const fault = faultOf(tle);
  if (fault) throw new SimulationError(fault);
  const year = Number(tle[0].slice(18, 20));
  const newYear = Epoch.fromCalendar({ year: year + (year < 57 ? 2000 : 1900), month: 1, day: 1 });
  return Epoch.fromModifiedJulianDate([
    Math.round(newYear.toModifiedJulianDate()),
    Number(tle[0].slice(20, 32)) - 1,
  ]);
}

/** The GCRF states that SGP4 gives. */
export function tleMotion(tle: TleLines, start: Epoch): Motion {
  const age = start.secondsSince(tleEpoch(tle));
  const record = twoline2satrec(...tle);
  let frame: { seconds: number; transform: FrameTransform } | undefined;
  return (seconds) => {
    const epoch = start.plus(seconds);
    const teme = sgp4(record, (age + seconds) / 60);
    if (!teme) {
      const cause = record.error === SatRecError.Decayed ? 'has decayed' : 'is out of the range of SGP4';
      throw new SimulationError(`Its orbit ${cause} at ${epoch}`);
    }
    if (!frame || Math.abs(seconds - frame.seconds) > FRAME_LIFETIME)
      frame = { seconds, transform: new FrameTransform({ from: 'TEME', to: 'GCRF', epoch }) };
    const { position: r, velocity: v } = teme;
    return frame.transform.state({ position: [r.x, r.y, r.z], velocity: [v.x, v.y, v.z] });
  };
}

/** A name line has at most 24 characters, and may start with a digit too. */
function lineKind(line: string): string | undefined {
  return line.length > 26 ? /^([12]) /.exec(line)?.[1] : undefined;
}

function catalogueNumber(line: string): string {
  return line.slice(2, 7).replace(/^[ 0]+(?=.)/, '');
}

function faultOf(tle: TleLines): string | undefined {
  const wrongLength = tle.findIndex(
    ({ length }) => length !== CHECKSUM_COLUMN && length !== CHECKSUM_COLUMN + 1,
  );
  if (wrongLength >= 0)
    return `Its line ${wrongLength + 1} has ${tle[wrongLength].length} characters, not 69`;
  if (!tle.every((line) => /^[\dA-Z]\d*$/.test(catalogueNumber(line))))
    return 'Columns 3 to 7 hold no catalogue number';
  const [first, second] = tle.map(catalogueNumber);
  if (first !== second) return `Its lines are of different objects, ${first} and ${second}`;
  for (const [line, from, to, name, form, limit] of FIELDS) {
    const field = tle[line - 1].slice(from - 1, to);
    if (!form.test(field) || (limit !== undefined && Number(field) > limit))
      return `Columns ${from} to ${to} of its line ${line} hold no ${name}: ${JSON.stringify(field)}`;
  }
  // Other types, such as SGP4-XP, give their fields other meanings.
  return ' 023'.includes(tle[0][62])
    ? undefined
    : `Its ephemeris type, ${JSON.stringify(tle[0][62])}, is not that of SGP4`;
}

function checksumHolds(line: string): boolean {
  if (line.length === CHECKSUM_COLUMN) return true;
  const digits = [...line.slice(0, CHECKSUM_COLUMN)].map((mark) => (mark === '-' ? 1 : Number(mark) || 0));
  return digits.reduce((sum, digit) => sum + digit) % 10 === Number(line[CHECKSUM_COLUMN]);
}
