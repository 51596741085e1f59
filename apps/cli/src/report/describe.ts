// The part of a report that is made where the track is solved, since a solution cannot leave its worker.

import type { Solution } from '@iod/astro';
import { type WriteOptions, writeJsonLine } from '@iod/formats';
import { writeReport } from '@iod/report';
import { explain } from '../exit.js';
import type { ReportPart } from '../io/results.js';
import { type Task, trackOf } from '../solve/task.js';

/** A track's part of the report. It never throws: the report must not cost a result. */
export function describe(
  solution: Solution,
  task: Task,
  { comparisons, provenance }: WriteOptions,
): ReportPart {
  try {
    const file = task.aloneIn;
    if (file === undefined) return { text: writeJsonLine(solution, { comparisons }) };
    return { text: writeReport(solution, { track: trackOf(task), file, comparisons, provenance }) };
  } catch (error) {
    return { fault: explain(error) };
  }
}
