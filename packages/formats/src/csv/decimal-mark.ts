import { FormatError, type Place } from '../text/format-error.js';
import { quote } from '../text/printable.js';

type Mark = 'point' | 'comma';

/** One mark before three digits: a decimal, or a thousands separator. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED: Record<Mark, RegExp> = {
  point: /^[+-]?[1-9]\d{0,2}([, '’])\d{3}(\1\d{3})*(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([. '’])\d{3}(\1\d{3})*(,\d*)?$/,
};

/** The decimal mark that a number shows by itself, if it does. */
function markOf(text: string): Mark | undefined {
  if (EITHER.test(text)) return undefined;
  if (!text.includes(','))
    return text.includes('.') ? (GROUPED.comma.test(text) ? 'comma' : 'point') : undefined;
  return GROUPED.point.test(text) ? 'point' : 'comma';
}

/** Tells decimal marks from thousands separators, by the user's word or by the file's other numbers. */
export class DecimalMark {
  readonly #stated: Mark | undefined;
  readonly #someNumber: (test: (text: string) => boolean) => boolean;
  #hasOnlyCommas?: boolean;

  constructor(stated: Mark | undefined, someNumber: (test: (text: string) => boolean) => boolean) {
    this.#stated = stated;
    this.#someNumber = someNumber;
  }

  /** The number with a decimal point and no grouping. `isSmall`: it cannot reach a thousand. */
  plain(text: string, place: Place, isSmall: boolean): string {
    if (isSmall) return text.replace(',', '.');
    const mark = markOf(text) ?? (EITHER.test(text) ? this.#settle(text, place) : 'point');
    const ungrouped = GROUPED[mark].test(text)
      ? text.replace(mark === 'point' ? /[, '’]/g : /[. '’]/g, '')
      : text;
    return ungrouped.replace(',', '.');
  }

  /** Whether a point before three digits is surely a decimal point. */
  trustsPoints(): boolean {
    return this.#stated ? this.#stated === 'point' : this.#hasOnlyCommas === false;
  }

  #settle(text: string, place: Place): Mark {
    if (this.#stated) return this.#stated;
    const shows = (mark: Mark): boolean =>
      this.#someNumber((other) => markOf(other.replace('\u2212', '-')) === mark);
    this.#hasOnlyCommas ??= !shows('point') && shows('comma');
    if (this.#hasOnlyCommas === text.includes(',')) return this.#hasOnlyCommas ? 'comma' : 'point';
    throw new FormatError(
      place,
      `${quote(text)} may have a decimal mark or a thousands separator; ` +
        "state the file's decimal mark with --decimal point or --decimal comma",
    );
  }
}
