import { FormatError, located, type Place } from '../../text/format-error.js';
import { type NumberField, readNumber } from '../../text/number.js';
import { quote } from '../../text/printable.js';

/** A keyword and its value, in any notation. */
export interface Field {
  readonly keyword: string;
  readonly value: string;
  /** XML states it apart from the value. */
  readonly unit?: string;
  readonly place: Place;
}

/** The fields of one OPM or OMM. */
export interface Message {
  readonly type: 'OPM' | 'OMM';
  readonly place: Place;
  readonly fields: Field[];
  /** Why it cannot be trusted, if it cannot. */
  fault?: FormatError;
}

/** A message's values by keyword. Whatever is wrong with one that is asked for throws `FormatError`. */
export class Fields {
  readonly warnings: string[] = [];
  readonly #message: Message;
  readonly #byKeyword = new Map<string, Field[]>();

  constructor(message: Message) {
    this.#message = message;
    for (const field of message.fields) {
      const earlier = this.#byKeyword.get(field.keyword);
      if (earlier) earlier.push(field);
      else this.#byKeyword.set(field.keyword, [field]);
    }
  }

  has(keyword: string): boolean {
    return this.#byKeyword.has(keyword);
  }

  place(keyword: string): Place {
    return (this.#byKeyword.get(keyword)?.[0] ?? this.#message).place;
  }

  fail(keyword: string, message: string): never {
    throw new FormatError(this.place(keyword), message);
  }

  warn(keyword: string, message: string): void {
    this.warnings.push(located(this.place(keyword), message));
  }

  /** An empty value counts as none. */
  text(keyword: string): string | undefined {
    const [first, second] = this.#byKeyword.get(keyword) ?? [];
    if (second)
      throw new FormatError(
        second.place,
        `expected one ${keyword}, but line ${first.place.line} has another`,
      );
    return first?.value || undefined;
  }

  required(keyword: string): string {
    return (
      this.text(keyword) ??
      this.fail(keyword, `expected ${keyword} in this ${this.#message.type}, found none`)
    );
  }

  /** One of `choices`, in any letter case. */
  choice<T extends string>(keyword: string, choices: readonly T[], usual?: T): T {
    const text = usual === undefined ? this.required(keyword) : (this.text(keyword) ?? usual);
    return (
      choices.find((choice) => choice === text.toUpperCase()) ??
      this.fail(keyword, `expected ${keyword} to be ${choices.join(' or ')}, found ${quote(text)}`)
    );
  }

  /** The standard fixes each keyword's unit, so another is a sign that the value is not what it should be. */
  number(keyword: string, unit: string, limits: Omit<NumberField, 'name'> = {}): number {
    const text = this.required(keyword);
    const bracket = text.endsWith(']') ? text.indexOf('[') : -1;
    const stated = bracket < 0 ? this.#byKeyword.get(keyword)?.[0].unit : text.slice(bracket + 1, -1);
    const plain = (name: string): string => name.toLowerCase().replace(/\s|\*\*|\^|^n\/a$/g, '');
    if (stated && plain(stated) !== plain(unit))
      this.fail(
        keyword,
        `expected ${keyword} ${unit ? `in ${unit}` : 'with no unit'}, found ${quote(stated)}`,
      );
    const digits = bracket < 0 ? text : text.slice(0, bracket).trim();
    return readNumber(digits, { name: keyword, ...limits }, this.place(keyword));
  }
}
