import { type Dynamics, type FullDynamics, fullSettings } from '@iod/astro';
import {
  EPHEMERIS_FORMATS,
  type EphemerisFormat,
  formatOfPath,
  RESULT_FORMATS,
  type ResultFormat,
  writeEphemeris,
} from '@iod/formats';
import { loadSolution, propagateSolution } from '@iod/solvers';
import { type ExitStatus, UsageError } from '../exit.js';
import { checkStandardInput } from '../io/input.js';
import { tell } from '../io/messages.js';
import { type Answer, answerFor } from '../io/results.js';
import { formatOf } from '../options/format.js';
import { loadDynamics } from '../options/load-dynamics.js';
import { provenanceOf, type Settings } from '../options/provenance.js';
import { DEFAULT_STEP, type PropagateFlags } from './command.js';
import { ephemerisOf } from './ephemeris.js';
import { linesOf } from './lines.js';
import { dynamicsOf, rewriteResults, type SavedLine } from './saved.js';

const WEAK_EPHEMERIS = 'the ephemeris is marked WEAK; read the warnings in its header before using it';

/** Under `full`, a setting that no flag gives stays as it was saved, since it describes the same object. */
function withSavedSettings(asked: Dynamics | undefined, saved: Dynamics | undefined): Dynamics | undefined {
  if (!asked || asked === 'kepler' || asked === 'j2' || typeof saved !== 'object') return asked;
  const kept = fullSettings(saved);
  const { gravity = kept.gravity, spacecraft = {} }: Partial<FullDynamics> = asked === 'full' ? {} : asked;
  const given = Object.entries(spacecraft).filter(([, value]) => value !== undefined);
  return { ...kept, gravity, spacecraft: { ...kept.spacecraft, ...Object.fromEntries(given) } };
}

function isEphemeris(format: string): format is EphemerisFormat {
  return EPHEMERIS_FORMATS.some((name) => name === format);
}

/** `--step` and `--from` ask for an ephemeris, and tell what a name in .xml or .kvn stands for. */
function chooseFormat(flags: PropagateFlags): ResultFormat | EphemerisFormat {
  const spanFlag = flags.step !== undefined ? '--step' : flags.from && '--from';
  const formats = spanFlag
    ? [...EPHEMERIS_FORMATS, ...RESULT_FORMATS]
    : [...RESULT_FORMATS, ...EPHEMERIS_FORMATS];
  const format = formatOf(flags, formats);
  if (!spanFlag || isEphemeris(format)) return format;
  if (flags.format || flags.json || formatOfPath(flags.out, formats))
    throw new UsageError(
      `${spanFlag} asks for an ephemeris, whose formats are oem and oem-xml, not ${format}`,
    );
  return 'oem';
}

/** Runs `iod propagate`. */
export async function runPropagate(
  paths: readonly string[],
  flags: PropagateFlags,
  settings: Settings,
): Promise<ExitStatus> {
  const inputs = [...paths, ...(flags.gravity ? [flags.gravity] : [])];
  checkStandardInput(inputs);
  const [format, own] = [chooseFormat(flags), provenanceOf(settings)];
  if (flags.seed !== undefined && flags.samples === undefined)
    tell('warning: --seed changes nothing without --samples');
  if (flags.samples !== undefined && format !== 'text' && format !== 'json')
    throw new UsageError(`--samples needs the format text or json, not ${format}`);
  // A setting of full needs no --dynamics, since a result may have been saved under it.
  const loaded = await loadDynamics({ ...flags, dynamics: flags.dynamics ?? 'full' });
  const asked = loaded === 'full' ? flags.dynamics : loaded;

  function answer({ json, track, file, index, provenance: source }: SavedLine): Answer {
    const saved = loadSolution(json);
    const [{ epoch }, before] = [saved.distribution, dynamicsOf(saved.distribution)];
    if (asked && !flags.dynamics && typeof before !== 'object')
      throw new UsageError('It was not saved under full dynamics, so their settings need --dynamics full');
    const options = { dynamics: withSavedSettings(asked, before), limits: { maxPatches: flags.maxPatches } };
    const written = { file, provenance: { ...own, settings: { ...settings, source } } };
    if (!isEphemeris(format)) {
      const moved = propagateSolution(saved, flags.to(epoch), options);
      return answerFor(
        moved,
        { ...flags, format },
        { ...written, index, dynamics: options.dynamics ?? before },
      );
    }
    const span = {
      from: flags.from?.(epoch) ?? epoch,
      to: flags.to(epoch),
      step: flags.step ?? DEFAULT_STEP,
    };
    const { solution, ephemeris } = ephemerisOf(saved, span, options);
    const notes = solution.status === 'weak' ? [WEAK_EPHEMERIS] : [];
    return { id: track, text: writeEphemeris(format, solution, ephemeris, written), notes };
  }

  const files = paths.map((path) => linesOf(path));
  return rewriteResults(files, answer, { format, out: flags.out }, inputs);
}
