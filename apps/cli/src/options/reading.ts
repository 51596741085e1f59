import type { ReadTracksOptions } from '@iod/formats';
import type { Command } from 'commander';
import { oneOf, refuse } from './values.js';

/** The flags that settle what a file leaves open. */
export interface ReadingFlags extends Pick<ReadTracksOptions, 'twoWay' | 'dateOrder' | 'raUnit' | 'decimal'> {
  readonly column?: Readonly<Record<string, string>>;
}

function column(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const equals = text.lastIndexOf('=');
  const [heading, name] = [text.slice(0, Math.max(equals, 0)).trim(), text.slice(equals + 1).trim()];
  if (heading === '' || name === '') refuse('Expected HEADING=NAME, such as Doppler=range_rate_m_s.');
  return { ...earlier, [heading]: name };
}

export function addReadingFlags(command: Command): void {
  command
    .optionsGroup('Reading (a message names the flag when a file needs it):')
    .option(
      '--column <heading=name>',
      'what a CSV column holds, such as Doppler=range_rate_m_s or Mag=ignore; may be repeated',
      column,
    )
    .option('--date-order <order>', 'of a date such as 03/04/2025: dmy or mdy', oneOf(['dmy', 'mdy']))
    .option('--ra-unit <unit>', 'of a right ascension that has none: deg or hours', oneOf(['deg', 'hours']))
    .option('--decimal <mark>', 'the decimal mark: point or comma', oneOf(['point', 'comma']))
    .option(
      '--two-way <convention>',
      "whether a TDM's two-way range and Doppler are the round-trip or half of it",
      oneOf(['round-trip', 'half']),
    );
}

export function readingOptionsOf(flags: ReadingFlags): ReadTracksOptions {
  const { twoWay, dateOrder, raUnit, decimal, column: columns } = flags;
  return { twoWay, dateOrder, raUnit, decimal, columns };
}
