import { FormatError, type Place } from '../text/format-error.js';
import { quote } from '../text/printable.js';

const FIELD = String.raw`\d{1,3}(?:[.,]\d*)?`;
const SEXAGESIMAL = new RegExp(
  String.raw`^([+-]?) ?(\d{1,3})(?: ?([hd°º]) ?|[: ] ?)(${FIELD})(?:(?: ?[m'′’] ?|[: ] ?)(${FIELD})(?: ?(?:s|"|″|”|''))?| ?[m'′’])?$`,
  'i',
);

/** An angle in hours or degrees, minutes and perhaps seconds. */
export interface Sexagesimal {
  /** In the unit of the first field. */
  readonly value: number;
  /** Degrees in that unit, if a letter or sign names it. */
  readonly size?: number;
  readonly isValid: boolean;
}

/** Reads `14:02:02.1`, `14 02 02.1`, `14h02m02.1s`, `-00°24′03″` and `14:02.035`. */
export function parseSexagesimal(text: string): Sexagesimal | undefined {
  const match = SEXAGESIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, mark, ...rest] = match;
  const [minutes, seconds] = rest.map((field = '0') => Number(field.replace(',', '.')));
  return {
    value: (sign === '-' ? -1 : 1) * (Number(whole) + minutes / 60 + seconds / 3600),
    size: mark === undefined ? undefined : /h/i.test(mark) ? 15 : 1,
    // Programs that round 59.999 write 60.
    isValid: minutes <= 60 && seconds <= 60 && (rest[1] === undefined || Number.isInteger(minutes)),
  };
}

/** The text with a hemisphere's letter, at either end, turned into a sign. */
export function withoutHemisphere(text: string, letters: string, place: Place): string {
  // In 33d56m26s the last letter is the seconds'.
  if (/m ?[\d.,]{1,20} ?s$/i.test(text) && !/^[NSEW]/i.test(text)) return text;
  const match = /^([NSEW]) ?(.+)$/i.exec(text) ?? /^(.*[^ ]) ?([NSEW])$/i.exec(text)?.reverse();
  if (!match) return text;
  const [letter, rest] = match[0] === text ? match.slice(1) : match;
  const side = letters.indexOf(letter.toUpperCase());
  if (side < 0 || /^[+-]/.test(rest))
    throw new FormatError(
      place,
      `expected either a sign or ${[...letters].join(' or ')}, found ${quote(text)}`,
    );
  return side === 0 ? rest : `-${rest}`;
}
