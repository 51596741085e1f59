import type { EarthOrientation } from '@iod/astro';
import { isComment } from '../../csv/records.js';
import { decode, isXml, type Source, type SourceOptions } from '../../text/decode.js';
import { attempt, FormatError } from '../../text/format-error.js';
import { readTles } from '../tle/read.js';
import type { Message } from './fields.js';
import type { KnownOrbit } from './known-orbit.js';
import { readMessage } from './message.js';
import { KVN_START, splitCsv, splitJson, splitKvn, splitXml } from './split.js';

/** What `readOrbits` needs beside the file. */
export interface ReadOrbitsOptions extends SourceOptions {
  /** For an Earth-fixed frame, and for times in UT1. */
  readonly earthOrientation?: EarthOrientation;
}

/** The orbits of a file, in its order. */
export interface OrbitList {
  readonly orbits: KnownOrbit[];
  /** What was left out or is in doubt, each with its file and line. */
  readonly warnings: string[];
}

const LINES_EXAMINED = 200;
const MAX_WARNINGS = 20;
/** A file with this many faulty sets is refused. */
const MAX_FAULTS = 10_000;
const EXPECTED = 'expected orbits as TLEs, a CCSDS OPM or OMM (KVN or XML), or OMM keywords in JSON or CSV';

function messagesOf(source: Source): Message[] | undefined {
  const top = source.lines.slice(0, LINES_EXAMINED);
  if (isXml(top)) return splitXml(source);
  if (top.some((line) => KVN_START.test(line))) return splitKvn(source);
  const start = top.map((line) => line.slice(0, 200)).join('');
  if (/^\s*\{"track":/.test(start))
    throw new FormatError(source, `these are results of iod; make an OPM of them with iod convert`);
  if (/^\s*(\[\s*)?\{\s*"/.test(start)) return splitJson(source);
  const header = top.findIndex((line) => /MEAN[ _-]MOTION"?\s*[,;\t]/i.test(line) && !isComment(line));
  return header < 0 ? undefined : splitCsv(source, header);
}

/**
 * Reads TLEs, OPMs or OMMs, whichever the content shows. A faulty one is left out with a warning.
 * Throws `FormatError` if none is usable.
 */
export function readOrbits(input: string | Uint8Array, options: ReadOrbitsOptions = {}): OrbitList {
  const source = decode(input, options);
  function* readings(): ReturnType<typeof readTles> {
    const messages = messagesOf(source);
    if (!messages) yield* readTles(source);
    for (const message of messages ?? []) yield attempt(() => readMessage(message, options.earthOrientation));
  }
  const orbits: KnownOrbit[] = [];
  const faults: FormatError[] = [];
  const doubts = [...source.warnings];
  for (const reading of readings()) {
    if (!(reading instanceof FormatError)) {
      orbits.push(reading.orbit);
      doubts.push(...reading.warnings);
    } else if (faults.push(reading) >= MAX_FAULTS) throw faults[0];
  }
  if (orbits.length === 0) throw faults[0] ?? new FormatError(source, `${EXPECTED}, found none`);
  const all = [...faults.map(({ message }) => `${message}; this orbit is left out`), ...doubts];
  const more =
    all.length > MAX_WARNINGS ? [`and ${all.length - MAX_WARNINGS} more warnings of this file`] : [];
  return { orbits, warnings: [...all.slice(0, MAX_WARNINGS), ...more] };
}
