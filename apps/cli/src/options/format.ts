import type { ResultFormat } from '@iod/formats';
import { formatOfPath } from '@iod/formats/internal';
import { type Command, Option } from 'commander';
import { UsageError } from '../exit.js';
import { STANDARD_STREAM } from '../io/input.js';
import { oneOf } from './values.js';

type Format = Parameters<typeof formatOfPath>[1][number];

/** The flags that choose the form of the results and their place. */
export interface FormatFlags<F extends string = ResultFormat> {
  readonly format?: F;
  readonly json?: boolean;
  readonly out?: string;
}

/** Adds `--format` and its short form `--json`. */
export function addFormatFlags(command: Command, formats: readonly Format[]): void {
  command
    .option(
      '--format <name>',
      `${formats.join(', ')} (default: text; with --out, by the file's extension, or json)`,
      oneOf(formats),
    )
    .addOption(
      new Option('--json', 'the same as --format json: one line for each result').conflicts('format'),
    );
}

/** The format that the flags ask for, one of `formats`. */
export function formatOf<F extends Format>(
  { format, json, out }: FormatFlags<F>,
  formats: readonly F[],
): F | 'text' | 'json' {
  if (format) return format;
  if (json || out === STANDARD_STREAM) return 'json';
  if (/\.html?$/i.test(out ?? ''))
    throw new UsageError(`--out does not write HTML; for a page, pass --report ${out} to iod solve`);
  return out === undefined ? 'text' : (formatOfPath(out, formats) ?? 'json');
}
