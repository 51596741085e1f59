import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { STANDARD_STREAM } from './input.js';
import { tell } from './messages.js';
import { fileError } from './system-error.js';

/** A file to read. */
export interface Source {
  readonly path: string;
  /** Bytes. Absent for a stream. */
  readonly size?: number;
}

/** The files that some paths stand for. */
export interface Listing {
  readonly sources: readonly Source[];
  /** Whether results must say which file they come from. */
  readonly isMany: boolean;
  /** Files in the folders that their names show to be no observations. */
  readonly skipped: readonly string[];
  /** Why a folder gave nothing. */
  readonly faults: readonly string[];
}

const OTHER_FILES =
  /(^(readme|licen[cs]e)\b.*|\.(jsonl?|ndjson|partial|tle|3le|opm|omm|oem|md|log|pdf|html?|png|jpe?g|svg|fits?|fts|bak|tmp|py|sh)|~)$/i;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // Reading it will say why.
    return undefined;
  }
}

/** Bytes, unless the path is a stream. A file that is missing counts as empty. */
export function sizeOf(path: string): number | undefined {
  if (path === STANDARD_STREAM) return undefined;
  const stats = statOf(path);
  return stats && !stats.isFile() ? undefined : (stats?.size ?? 0);
}

function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

/** `pass2` comes before `pass10`, in every locale. */
function inNaturalOrder(names: readonly string[]): string[] {
  const keyOf = (name: string): string => `${name.replace(/\d+/g, (run) => run.padStart(24, '0'))}\0${name}`;
  const keyed = names.map((name) => [keyOf(name), name]);
  return keyed.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, name]) => name);
}

/**
 * Lists files as they are given, and folders to any depth by name. Within a folder it leaves out hidden files,
 * a second link to a file, and the `spoken` for, such as the sites and the output.
 */
export function listFiles(paths: readonly string[], spoken: readonly string[]): Listing {
  const [sources, skipped, faults]: [Source[], string[], string[]] = [[], [], []];
  const seen = new Set(spoken.map(realPath));

  function walk(folder: string): void {
    seen.add(realPath(folder));
    let names: string[] = [];
    try {
      names = readdirSync(folder).filter((name) => !name.startsWith('.'));
    } catch (error) {
      faults.push((fileError(`read ${folder}`, error) as Error).message);
    }
    for (const name of inNaturalOrder(names)) {
      const path = join(folder, name);
      const [real, stats] = [realPath(path), statOf(path)];
      if (seen.has(real)) continue;
      if (stats?.isDirectory()) walk(path);
      else if (OTHER_FILES.test(name) || (stats && !stats.isFile())) skipped.push(path);
      else {
        seen.add(real);
        sources.push({ path, size: stats?.size ?? 0 });
      }
    }
  }

  let isMany = paths.length > 1;
  for (const path of paths) {
    const stats = path === STANDARD_STREAM ? undefined : statOf(path);
    if (!stats?.isDirectory()) {
      sources.push({ path, size: sizeOf(path) });
      continue;
    }
    isMany = true;
    const before = sources.length + faults.length;
    walk(path);
    if (sources.length + faults.length === before)
      faults.push(`the folder ${path} holds no files of observations`);
  }
  return { sources, isMany, skipped, faults };
}

const SKIPPED_TOLD = 5;

export function tellOfListing({ skipped, faults }: Listing): void {
  faults.forEach(tell);
  if (skipped.length === 0) return;
  const more = skipped.length > SKIPPED_TOLD ? ` and ${skipped.length - SKIPPED_TOLD} more` : '';
  tell(`skipped, as not named like observations: ${skipped.slice(0, SKIPPED_TOLD).join(', ')}${more}`);
}
