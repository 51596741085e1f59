import type { Dynamics, FullDynamics } from '@iod/astro';
import { fullSettings } from '@iod/astro/internal';
import {
  EPHEMERIS_FORMATS,
  type EphemerisFormat,
  type Provenance,
  type ResultFormat,
  writeEphemeris,
} from '@iod/formats';
import { loadSolution, propagateSolution } from '@iod/solvers';
import { UsageError } from '../exit.js';
import { type Answer, answerFor } from '../io/results.js';
import { DEFAULT_STEP, type PropagateFlags } from './command.js';
import { ephemerisOf } from './ephemeris.js';
import { answerLine, dynamicsOf, type LineTask, type SavedLine } from './saved.js';
import { target } from './target.js';

/** What is the same for every result of a run, as plain data. */
export interface Move {
  readonly flags: PropagateFlags;
  readonly format: ResultFormat | EphemerisFormat;
  /** Those that the flags ask for. */
  readonly dynamics?: Dynamics;
  readonly provenance: Provenance;
}

const WEAK_EPHEMERIS = 'the ephemeris is marked WEAK; read the warnings in its header before using it';

/** Under `full`, a setting that no flag gives stays as it was saved, since it describes the same object. */
function withSavedSettings(asked: Dynamics | undefined, saved: Dynamics | undefined): Dynamics | undefined {
  if (!asked || asked === 'kepler' || asked === 'j2' || typeof saved !== 'object') return asked;
  const kept = fullSettings(saved);
  const { gravity = kept.gravity, spacecraft = {} }: Partial<FullDynamics> = asked === 'full' ? {} : asked;
  const given = Object.entries(spacecraft).filter(([, value]) => value !== undefined);
  return { ...kept, gravity, spacecraft: { ...kept.spacecraft, ...Object.fromEntries(given) } };
}

export function isEphemeris(format: string): format is EphemerisFormat {
  return EPHEMERIS_FORMATS.some((name) => name === format);
}

/** The function that propagates each line of a run. It never throws: any fault fails that track alone. */
export async function createMover({
  flags,
  format,
  dynamics: asked,
  provenance: own,
}: Move): Promise<(line: LineTask) => Answer> {
  function answer({ json, track, file, index, provenance: source }: SavedLine): Answer {
    const saved = loadSolution(json);
    const [{ epoch }, before] = [saved.distribution, dynamicsOf(saved.distribution)];
    if (asked && !flags.dynamics && typeof before !== 'object')
      throw new UsageError('It was not saved under full dynamics, so their settings need --dynamics full');
    const options = { dynamics: withSavedSettings(asked, before), limits: { maxPatches: flags.maxPatches } };
    const written = { file, provenance: { ...own, settings: { ...own.settings, source } } };
    if (!isEphemeris(format)) {
      const moved = propagateSolution(saved, target(flags.to)(epoch), options);
      return answerFor(
        moved,
        { ...flags, format },
        { ...written, index, dynamics: options.dynamics ?? before },
      );
    }
    const span = {
      from: flags.from ? target(flags.from)(epoch) : epoch,
      to: target(flags.to)(epoch),
      step: flags.step ?? DEFAULT_STEP,
    };
    const { solution, ephemeris } = ephemerisOf(saved, span, options);
    const isWeak = solution.status === 'weak';
    const notes = isWeak ? [WEAK_EPHEMERIS] : [];
    return { id: track, isWeak, text: writeEphemeris(format, solution, ephemeris, written), notes };
  }

  return (line) => answerLine(line, answer, format);
}
