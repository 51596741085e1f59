import { basename } from 'node:path';
import type { Dynamics } from '@iod/astro';
import { type Provenance, RESULT_FORMATS } from '@iod/formats';
import { UsageError } from '../exit.js';
import { digest } from '../io/digest.js';
import { type Input, readInput } from '../io/input.js';
import { tell } from '../io/messages.js';
import type { ResultFlags } from '../io/results.js';
import { formatOf } from '../options/format.js';
import { loadDynamics } from '../options/load-dynamics.js';
import { provenanceOf, type Settings } from '../options/provenance.js';
import type { SolveFlags } from './command.js';

/** What is the same for every track of a run, as plain data. */
export interface Setup {
  readonly flags: Omit<SolveFlags, 'site'> & ResultFlags;
  readonly eop?: Input;
  /** The files of `--compare`. */
  readonly catalogues: readonly Input[];
  readonly dynamics?: Dynamics;
  /** Each track adds its own sites to the settings. */
  readonly provenance: Provenance;
}

/** A file is known by its content, wherever it lies. */
function named({ file, bytes }: Input): string {
  return `${basename(file)} sha256:${digest(bytes)}`;
}

/** Reads the files that the flags name, apart from the sites. */
export async function loadSetup(flags: SolveFlags, typed: Settings): Promise<Setup> {
  const format = formatOf(flags, RESULT_FORMATS);
  if (flags.samples && format !== 'json' && format !== 'text')
    throw new UsageError(`the format ${format} has no room for --samples; pass --format json`);
  if (flags.compareSigma !== undefined && !flags.compare)
    throw new UsageError('--compare-sigma needs --compare');
  if (flags.seed !== undefined && flags.samples === undefined)
    tell('warning: --seed changes nothing without --samples');

  const dynamics = await loadDynamics(flags);
  const eop = flags.eop ? await readInput(flags.eop) : undefined;
  const catalogues: Input[] = [];
  const compared: string[] = [];
  for (const other of flags.compare ?? []) {
    if ('path' in other) catalogues.push(await readInput(other.path));
    compared.push('path' in other ? named(catalogues[catalogues.length - 1]) : other.text);
  }
  const settings = {
    ...Object.fromEntries(Object.entries(typed).filter(([name]) => name !== 'site' && name !== 'sites')),
    ...(eop && { eop: named(eop) }),
    ...(flags.gravity && {
      gravity: `${basename(flags.gravity)} coefficients:${digest(JSON.stringify(dynamics))}`,
    }),
    ...(flags.compare && { compare: compared }),
  };
  return { flags: { ...flags, format }, eop, catalogues, dynamics, provenance: provenanceOf(settings) };
}
