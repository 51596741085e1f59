import type { Command } from 'commander';
import { utcTime } from '../options/epoch.js';
import { LENGTH, nonNegative } from '../options/quantities.js';
import { decimal, path, refuse, repeatable } from '../options/values.js';

/** A state typed on the command line: GCRF, km and km/s. With no time, it is at each result's epoch. */
export interface TypedState {
  readonly text: string;
  readonly time?: string;
  readonly numbers: readonly number[];
}

/** The flags that ask whether a track is a known object. */
export interface CompareFlags {
  readonly compare?: readonly (TypedState | { readonly path: string })[];
  /** km. */
  readonly compareSigma?: number;
}

function fileOrState(text: string): TypedState | { path: string } {
  const fields = text.split(',');
  if (fields.length < 2 || Number.isNaN(decimal(fields[1]))) return { path: path(text) };
  const time = /^\s*\d{4}-/.test(fields[0]) ? fields.shift()?.trim() : undefined;
  const numbers = fields.map(decimal);
  if (numbers.length !== 6 || !numbers.every(Number.isFinite))
    refuse(
      'Expected a file, or TIME,X,Y,Z,VX,VY,VZ in km and km/s, such as 2025-03-14T21:00:00Z,7000,0,0,0,5,5.6.',
    );
  if (time) utcTime(time);
  return { text, time, numbers };
}

export function addCompareFlags(command: Command): void {
  command
    .optionsGroup('Is this track that object?')
    .option(
      '--compare <orbit>',
      'a file of TLEs, OMMs or OPMs, or a GCRF state as TIME,X,Y,Z,VX,VY,VZ in km and km/s; may be repeated',
      repeatable(fileOrState),
    )
    .option(
      '--compare-sigma <length>',
      "the error of those orbits' positions (default: an OPM's covariance; for a TLE, by its age; else 0)",
      nonNegative(LENGTH),
    );
}
