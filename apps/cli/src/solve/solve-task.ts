import { ARCSECOND, type Corrections, MEASUREMENT_KINDS, type Solution, type Track } from '@iod/astro';
import { statedSigma } from '@iod/astro/internal';
import { readEarthOrientation } from '@iod/formats';
import { SolveError, type SolveOptions } from '@iod/solvers';
import { explain, UsageError } from '../exit.js';
import { type Answer, answerFor } from '../io/results.js';
import { epochChoice } from '../options/epoch.js';
import { biasesOf, missingSigmaAdvice, noiseOf } from '../options/sensor.js';
import { withMethodOptions } from './methods/flag-groups.js';
import { methodNamed } from './methods/index.js';
import type { Method, Solver } from './methods/method.js';
import { inWords, kindsOf, shortfall } from './methods/needs.js';
import { provenanceFor } from './provenance.js';
import type { Setup } from './setup.js';
import { sigmaAdvice } from './sigmas.js';
import { type Task, unpack } from './task.js';
import { solveEitherWay } from './two-way.js';

/** A sensor finer than this must say whether its angles hold it, and files rarely do. */
const ANNUAL_ABERRATION = 20.5 * ARCSECOND;
const UNSTATED_CORRECTIONS =
  'Assumed --corrections light-time; angles measured against catalogue stars may need ' +
  '--corrections astrometric, a difference of up to 20 arcsec';

/** A failure has no list of warnings, yet what the reader ignored is often its cause. */
export function failure(task: Task, reason: string, setup: Setup): Answer {
  const { id, file, share, warnings } = task;
  const notes = warnings.filter((warning) => !reason.includes(warning.replace(/^.*?, line \d+: /, '')));
  const error = notes.length > 0 ? `${reason} (note: ${notes.slice(0, 3).join('; ')})` : reason;
  // A printed line of a failure holds only track, status and error.
  const isBare = setup.flags.format === 'json' && setup.flags.out === undefined;
  const provenance = isBare ? undefined : provenanceFor(task, setup);
  return { ...answerFor({ track: id, status: 'failed', error }, setup.flags, { file, provenance }), share };
}

function withAdvice(error: unknown): string {
  const kind = error instanceof SolveError && error.reason === 'missing-sigma' ? error.kind : undefined;
  return kind ? `${explain(error)}; ${missingSigmaAdvice([kind], {})}` : explain(error);
}

function needsCorrections({ observations }: Track, { noise, corrections }: SolveOptions): boolean {
  const isFine = (sigma = 0): boolean => sigma < ANNUAL_ABERRATION;
  return observations.some(
    (one) =>
      one.ra !== undefined &&
      !(corrections ?? one.site.sensor?.corrections) &&
      isFine(statedSigma(one, 'ra', noise)),
  );
}

function solveTrack(track: Track, method: Method, solver: Solver, options: SolveOptions): Solution {
  const lack = shortfall(method, track);
  if (lack) throw new UsageError(`too few observations: ${lack}; leave out --method, or add observations`);
  const advice = sigmaAdvice(track, method, options.noise);
  if (advice) throw new UsageError(`a sigma is missing; ${advice}`);
  const solution = solver(track, options);
  const unused = kindsOf(track).filter((kind) => !(method.uses ?? MEASUREMENT_KINDS).includes(kind));
  const warnings = [...solution.warnings];
  if (unused.length > 0)
    warnings.push(`${method.name} does not use ${inWords(unused)}, except to check its orbit`);
  if (needsCorrections(track, options)) warnings.push(UNSTATED_CORRECTIONS);
  return { ...solution, warnings };
}

/** The function that answers each task of a run. It never throws: any fault fails that track alone. */
export async function createSolver(setup: Setup): Promise<(task: Task) => Answer> {
  const { flags, eop, dynamics } = setup;
  const common: SolveOptions = {
    noise: noiseOf(flags),
    biases: biasesOf(flags),
    offsets: flags.offset,
    refraction: flags.refraction,
    earthOrientation: eop && readEarthOrientation(eop.bytes, eop),
    confidence: flags.confidence,
    epoch: epochChoice(flags.epoch),
    dynamics,
  };
  const method = methodNamed(flags.method);
  const [solver, options] = [await method.load(), withMethodOptions(common, method, flags)];
  const solveWith = (track: Track, corrections?: Corrections): Solution =>
    solveTrack(track, method, solver, { ...options, corrections });
  const compare =
    flags.compare && (await import('./compare.js')).createComparer(setup, common.earthOrientation);
  const describe = flags.report ? (await import('../report/describe.js')).describe : undefined;

  function solve(task: Task): Solution {
    if ('error' in task) throw new UsageError(task.error);
    const corrections = flags.corrections ?? task.corrections;
    const solution =
      'observations' in task
        ? solveWith(unpack(task.id, task.observations), corrections)
        : solveEitherWay((convention) =>
            solveWith(unpack(task.id, task.candidates[convention]), corrections),
          );
    const overruled =
      task.corrections && task.corrections !== corrections
        ? [`Used --corrections ${corrections}, though the file calls for ${task.corrections}`]
        : [];
    return { ...solution, warnings: [...task.warnings, ...overruled, ...solution.warnings] };
  }

  return (task) => {
    try {
      const { file, index, share } = task;
      const solution = solve(task);
      const { comparisons, warnings = [] } = compare?.(solution) ?? {};
      const result = { ...solution, warnings: [...solution.warnings, ...warnings] };
      const provenance = provenanceFor(task, setup);
      const answer = answerFor(result, flags, { file, index, dynamics, provenance, comparisons });
      return { ...answer, share, report: describe?.(result, task, { provenance, comparisons }) };
    } catch (error) {
      return failure(task, withAdvice(error), setup);
    }
  };
}
