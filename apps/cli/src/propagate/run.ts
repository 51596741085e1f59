import { EPHEMERIS_FORMATS, type EphemerisFormat, RESULT_FORMATS, type ResultFormat } from '@iod/formats';
import { formatOfPath } from '@iod/formats/internal';
import { answersTo } from '../batch/answers.js';
import { type ExitStatus, UsageError } from '../exit.js';
import { sizeOf } from '../io/folders.js';
import { checkStandardInput } from '../io/input.js';
import { tell } from '../io/messages.js';
import type { Answer } from '../io/results.js';
import { formatOf } from '../options/format.js';
import { loadDynamics } from '../options/load-dynamics.js';
import { provenanceOf, type Settings } from '../options/provenance.js';
import type { PropagateFlags } from './command.js';
import { linesOf } from './lines.js';
import { createMover, isEphemeris } from './move.js';
import { failedLine, type LineTask, rewriteLines } from './saved.js';

/** Few, since they are read ahead to be counted, and a saved set may take many megabytes. */
const LINES_WORTH_WORKERS = 8;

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

/** The same lines, each with the share of the files that ends with it, unless one of them is a stream. */
async function* withShares(
  lines: AsyncGenerator<LineTask>,
  paths: readonly string[],
): AsyncGenerator<LineTask> {
  const total = paths.reduce((sum, path) => sum + (sizeOf(path) ?? NaN), 0);
  let done = 0;
  for await (const line of lines) {
    done += Buffer.byteLength(line.text) + 1;
    yield total > 0 ? { ...line, share: done / total } : line;
  }
}

/** Runs `iod propagate`. */
export async function runPropagate(
  paths: readonly string[],
  flags: PropagateFlags,
  settings: Settings,
): Promise<ExitStatus> {
  const inputs = [...paths, ...(flags.gravity ? [flags.gravity] : [])];
  checkStandardInput(inputs);
  const format = chooseFormat(flags);
  if (flags.seed !== undefined && flags.samples === undefined)
    tell('warning: --seed changes nothing without --samples');
  if (flags.samples !== undefined && format !== 'text' && format !== 'json')
    throw new UsageError(`--samples needs the format text or json, not ${format}`);
  // A setting of full needs no --dynamics, since a result may have been saved under it.
  const loaded = await loadDynamics({ ...flags, dynamics: flags.dynamics ?? 'full' });
  const dynamics = loaded === 'full' ? flags.dynamics : loaded;

  const setup = { flags, format, dynamics, provenance: provenanceOf(settings) };
  const answers = (lines: AsyncGenerator<LineTask>): AsyncGenerator<Answer> =>
    answersTo(withShares(lines, paths), {
      command: 'propagate',
      setup,
      create: createMover,
      lost: (line, reason) => failedLine(line, reason, format),
      jobs: flags.jobs,
      tasksWorthWorkers: LINES_WORTH_WORKERS,
    });
  const files = paths.map((path) => linesOf(path));
  return rewriteLines(files, answers, { format, out: flags.out }, inputs);
}
