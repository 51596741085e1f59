import type { Provenance } from '@iod/formats';
import type { Command } from 'commander';
import { UsageError } from '../exit.js';
import { VERSION } from '../version.js';

/** Flags by name, as they were typed, so that a run can be repeated from its results. */
export type Settings = Readonly<Record<string, string | true | readonly string[]>>;

/** These change where and how the results are written, but no result. */
const NO_SETTINGS = ['out', 'format', 'json', 'jobs', 'resume', 'report'];
const LAST_SECOND = Date.UTC(2199, 11, 31) / 1000;

/** Call it once the command has all its flags. After parsing, the function gives those typed, and the defaults. */
export function recordSettings(command: Command): () => Settings {
  const options = command.options.filter((option) => !NO_SETTINGS.includes(option.name()));
  const typed = new Map(options.map((option) => [option, [] as string[]]));
  for (const [option, texts] of typed) command.on(`option:${option.name()}`, (text) => texts.push(text));
  return () => {
    const settings: Record<string, Settings[string]> = {};
    for (const [option, texts] of typed) {
      if (texts.length > 0) settings[option.name()] = option.required ? oneOrAll(texts) : true;
      else if (option.defaultValue !== undefined) settings[option.name()] = String(option.defaultValue);
    }
    return settings;
  };
}

function oneOrAll(texts: readonly string[]): string | readonly string[] {
  return texts.length === 1 ? texts[0] : texts;
}

/** The time of the run, which SOURCE_DATE_EPOCH fixes for those who need the same bytes twice. */
function creationTime(): string {
  const fixed = process.env.SOURCE_DATE_EPOCH;
  if (!fixed) return new Date().toISOString();
  if (/^\d+$/.test(fixed) && Number(fixed) <= LAST_SECOND)
    return new Date(Number(fixed) * 1000).toISOString();
  throw new UsageError(`SOURCE_DATE_EPOCH must be the whole seconds since 1970, not "${fixed}"`);
}

export function provenanceOf(settings: Settings): Provenance {
  return { version: `iod ${VERSION}`, settings, created: creationTime() };
}
