import type { Answer, Job, Reply, Tell } from '../messages.js';
import { expandFormula } from './expand-formula.js';
import { solveExample } from './solve-example.js';
import { solveFile } from './solve-file.js';

function answerTo(job: Job, tell: Tell): Answer | Promise<Answer> {
  if (job.kind === 'formula') return expandFormula(job, tell);
  return job.kind === 'example' ? solveExample(job, tell) : solveFile(job, tell);
}

/** The last reply to a job: its answer, or why it has none. */
export async function runJob(job: Job, tell: Tell): Promise<Reply> {
  try {
    return { kind: 'answer', answer: await answerTo(job, tell) };
  } catch (error) {
    return { kind: 'error', message: error instanceof Error ? error.message : String(error) };
  }
}
