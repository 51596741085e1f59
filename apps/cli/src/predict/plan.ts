// From where and when a saved result is predicted: by the flags, or else as the result was solved.

import type { Corrections, Epoch, Site } from '@iod/astro';
import { UsageError } from '../exit.js';
import { parseSite, SITE_COORDINATES } from '../options/sites.js';
import { corrections } from '../options/values.js';
import type { SavedLine } from '../propagate/saved.js';
import { DEFAULT_STEP, type PredictFlags } from './command.js';

const MAX_TIMES = 2000;
/** A span's end counts as on a step if it is this near to one, in steps. */
const ROUNDING = 1e-9;

/** The texts of a saved setting, parsed. One that does not parse is passed over. */
function savedSetting<T>({ provenance }: SavedLine, name: string, parse: (text: string) => T): T[] {
  return [provenance?.settings[name] ?? []].flat().flatMap((text) => {
    try {
      return parse(String(text));
    } catch {
      return [];
    }
  });
}

export function siteFor(line: SavedLine, asked: PredictFlags['site'], listed: readonly Site[]): Site {
  if (typeof asked === 'object') return asked;
  if (asked === undefined && listed.length === 1) return listed[0];
  const own = savedSetting(line, 'site', parseSite);
  const id = asked ?? (own.length === 1 ? own[0].id : undefined);
  const site = [...listed, ...own].find((candidate) => candidate.id === id);
  if (site) return site;
  const ids = own.map((candidate) => candidate.id).join(' or ');
  const advice = `pass --site ID=${SITE_COORDINATES}${ids && `, or --site ${ids}`}`;
  throw new UsageError(
    asked ? `site "${asked}" is not known; ${advice}` : `say which site is to look: ${advice}`,
  );
}

export function correctionsFor(line: SavedLine, flags: PredictFlags, site: Site): Corrections {
  return (
    site.sensor?.corrections ??
    flags.corrections ??
    savedSetting(line, 'corrections', corrections).at(-1) ??
    'light-time'
  );
}

export function timesFor(epoch: Epoch, { at, from, to, step = DEFAULT_STEP }: PredictFlags): Epoch[] {
  if (!to) return (at ?? []).map((time) => time(epoch));
  const [start, end] = [from?.(epoch) ?? epoch, to(epoch)];
  const count = 1 + Math.floor(end.secondsSince(start) / step + ROUNDING);
  if (count < 1)
    throw new UsageError(`the span ends at ${end}, before its start at ${start}; check --from and --to`);
  if (count > MAX_TIMES)
    throw new UsageError(`the span has ${count} times, and the limit is ${MAX_TIMES}; pass a longer --step`);
  return Array.from({ length: count }, (_, index) => start.plus(index * step));
}
