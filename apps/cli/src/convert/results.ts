import { loadSolution } from '@iod/solvers';
import type { ExitStatus } from '../exit.js';
import { type Answer, answerFor } from '../io/results.js';
import { linesOf } from '../propagate/lines.js';
import { dynamicsOf, rewriteResults, type SavedLine } from '../propagate/saved.js';
import type { ConvertedFormat } from './command.js';
import type { Job } from './job.js';
import { printedSolution } from './printed.js';

/** Writes JSON results in another format. Each keeps the version and the settings that made it. */
export function convertResults(
  { sources, inputs, provenance: own }: Job,
  format: ConvertedFormat,
  out?: string,
): Promise<ExitStatus> {
  function answer({ json, file, index, provenance }: SavedLine): Answer {
    const isPrinted = json instanceof Object && !('distribution' in json);
    const solution = isPrinted ? printedSolution(json) : loadSolution(json);
    const dynamics = dynamicsOf(solution.distribution);
    return answerFor(solution, { format }, { file, index, dynamics, provenance: { ...own, ...provenance } });
  }
  const files = sources.map(({ path, chunks }) => linesOf(path, chunks));
  return rewriteResults(files, answer, { format, out }, inputs);
}
