import { IodError } from '@iod/astro';
import { quote } from './printable.js';

/** An option of a reader that is unknown or has an impossible value. */
export class ReadOptionError extends IodError {
  override readonly name: string = 'ReadOptionError';
}

/** The values that an option may take: a list of them, or a test and its words. */
export type OptionRule = readonly string[] | { readonly expected: string; holds(value: unknown): boolean };

export const FILE_RULE: OptionRule = { expected: 'a text', holds: (value) => typeof value === 'string' };

export function checkOptions(options: unknown, rules: Readonly<Record<string, OptionRule>>): void {
  const keys = Object.keys(rules).join(', ');
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new ReadOptionError(`The options must be an object with keys among ${keys}`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key))
      throw new ReadOptionError(`Unknown option ${quote(key)}: the options are ${keys}`);
    const rule = rules[key];
    if (value === undefined || ('holds' in rule ? rule.holds(value) : rule.includes(value))) continue;
    throw new ReadOptionError(
      `The option ${key} must be ${'holds' in rule ? rule.expected : rule.join(' or ')}`,
    );
  }
}
