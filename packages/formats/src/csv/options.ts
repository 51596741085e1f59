import type { SourceOptions } from '../text/decode.js';
import { FILE_RULE, type OptionRule } from '../text/options.js';

/** What settles an ambiguous CSV file. Messages name each option by its flag in `iod`. */
export interface TableOptions extends SourceOptions {
  /** The decimal mark, which tells what 1,234 and 1.234 are. `--decimal`. */
  readonly decimal?: 'point' | 'comma';
  /** What headings mean, as `{ range: 'range_m', T: 'time_tai', alt: 'ignore' }`. `--column`. */
  readonly columns?: Readonly<Record<string, string>>;
}

export const TABLE_RULES: Readonly<Record<keyof TableOptions, OptionRule>> = {
  file: FILE_RULE,
  decimal: ['point', 'comma'],
  columns: {
    expected: 'an object from headings to column names',
    holds: (value) =>
      typeof value === 'object' &&
      value !== null &&
      !Array.isArray(value) &&
      Object.values(value).every((name) => typeof name === 'string'),
  },
};
