// Parsers of flag values. Commander names the flag and the value before each message.

import { IodError } from '@iod/astro';
import { InvalidArgumentError } from 'commander';

/** Turns a flag's text into its value. */
export type Parser<T> = (text: string) => T;

/** A decimal number at the start of a text. Stricter than `Number`, which takes "", "0x10" and "Infinity". */
export const LEADING_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;

/** The number that is the whole text, or NaN. */
export function decimal(text: string): number {
  return LEADING_NUMBER.exec(text.trim())?.[0] === text.trim() ? Number(text) : NaN;
}

export function refuse(message: string): never {
  throw new InvalidArgumentError(message);
}

/** The value of `build`. A library's objection to it becomes an objection to the flag. */
export function checked<T>(build: () => T): T {
  try {
    return build();
  } catch (error) {
    if (error instanceof IodError) refuse(error.message);
    throw error;
  }
}

export function wholeNumber(low: number, high: number): Parser<number> {
  return (text) => {
    const value = decimal(text);
    if (Number.isInteger(value) && value >= low && value <= high) return value;
    return refuse(`Expected a whole number from ${low} to ${high}.`);
  };
}

export function probability(text: string): number {
  const value = decimal(text);
  return value > 0 && value < 1 ? value : refuse('Expected a probability above 0 and below 1, such as 0.99.');
}

export function oneOf<const T extends string>(choices: readonly T[]): Parser<T> {
  return (text) =>
    choices.find((choice) => choice === text) ?? refuse(`This version has: ${choices.join(', ')}.`);
}

export function path(text: string): string {
  return text === '' ? refuse('Expected the name of a file.') : text;
}

/** For a flag that may be given many times. */
export function repeatable<T>(parse: Parser<T>): (text: string, earlier?: readonly T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

export const corrections = oneOf(['none', 'light-time', 'astrometric']);
export const seed = wholeNumber(0, 2 ** 32 - 1);

/** Parses as many numbers, separated by commas, as `form` has names. */
export function numbers(form: string, example: string): Parser<number[]> {
  return (text) => {
    const values = text.split(',').map(decimal);
    const isValid = values.length === form.split(',').length && values.every(Number.isFinite);
    return isValid ? values : refuse(`Expected ${form}, such as ${example}.`);
  };
}
