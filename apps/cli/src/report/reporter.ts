import type { TrackFailure } from '@iod/formats';
import { SummaryReport, writeReport } from '@iod/report';
import { explain } from '../exit.js';
import { tell } from '../io/messages.js';
import type { Output } from '../io/output.js';
import type { Answer } from '../io/results.js';
import type { Settings } from '../options/provenance.js';
import { provenanceFor } from '../solve/provenance.js';
import type { Setup } from '../solve/setup.js';
import { createSolver } from '../solve/solve-task.js';
import { type Task, trackOf } from '../solve/task.js';
import { openReportFile } from './open.js';

/** What a report must know of its run. */
export interface ReportedRun {
  readonly setup: Setup;
  /** As they were typed. */
  readonly settings: Settings;
  /** The files and folders of observations. */
  readonly paths: readonly string[];
  /** Every file that the run reads. */
  readonly inputs: readonly string[];
}

/** Makes the report of `iod solve --report` as the run's tasks and answers pass through it. */
export class Reporter {
  readonly #output: Output;
  readonly #run: ReportedRun;
  readonly #summary = new SummaryReport();
  /** The file of each task that awaits its answer. Answers come in the order of the tasks. */
  readonly #files: (string | undefined)[] = [];
  #onlyTask?: Task;
  #page?: string;
  #hasFaults = false;
  #hasTracks = false;
  #isWhole = false;

  private constructor(output: Output, run: ReportedRun) {
    this.#output = output;
    this.#run = run;
  }

  /** Throws before anything is solved if the file cannot, or must not, be written. */
  static async open(path: string, run: ReportedRun): Promise<Reporter> {
    return new Reporter(await openReportFile(path, run.setup.flags.out, run.inputs), run);
  }

  /** Tells the report of a file or folder that could not be read. */
  addFault(message: string): void {
    this.#hasFaults = true;
    this.#summary.addFault(message);
  }

  /** The same tasks. It reads one ahead, so as to mark a track that is all of its run. */
  async *watchTasks(tasks: AsyncGenerator<Task>): AsyncGenerator<Task> {
    const first = await tasks.next();
    if (first.done) return;
    const second = await tasks.next();
    if (second.done && !this.#hasFaults)
      this.#onlyTask = { ...first.value, aloneIn: first.value.file ?? this.#run.paths[0] };
    for (const some of [[this.#onlyTask ?? first.value], second.done ? [] : [second.value], tasks]) {
      for await (const task of some) {
        this.#files.push(task.file);
        yield task;
      }
    }
  }

  /** The same answers, each of which is added to the report. */
  async *watchAnswers(answers: AsyncGenerator<Answer>): AsyncGenerator<Answer> {
    for await (const answer of answers) {
      this.#hasTracks = true;
      const file = this.#files.shift();
      if (this.#onlyTask) this.#page = await this.#pageOf(this.#onlyTask, answer);
      else this.#addRow(answer, file);
      yield answer;
    }
    this.#isWhole = true;
  }

  /** Puts the report in place. A run that read no track leaves an earlier one as it was. */
  async commit(): Promise<void> {
    const { setup, settings, paths } = this.#run;
    if (!this.#hasTracks) return tell(`no track was read, so no report is written to ${setup.flags.report}`);
    if (!this.#isWhole)
      this.#summary.addFault('any later tracks: the run stopped when its results were no longer read');
    const provenance = {
      ...setup.provenance,
      settings: { files: paths, ...settings, ...setup.provenance.settings },
    };
    await this.#output.write(this.#page ?? this.#summary.write(provenance));
    this.#output.commit();
  }

  close(): void {
    this.#output.close();
  }

  async #pageOf(task: Task, answer: Answer): Promise<string | undefined> {
    const { setup } = this.#run;
    // A saved result lacks the single residuals, so its track is solved again.
    const fresh = answer.isEarlier ? (await createSolver(setup))(task) : answer;
    const failure = failureOf(fresh);
    if (failure)
      return writeReport(failure, {
        track: trackOf(task),
        file: task.aloneIn,
        provenance: provenanceFor(task, setup),
      });
    if (fresh.report && 'text' in fresh.report) return fresh.report.text;
    this.#addRow(fresh, task.file);
    return undefined;
  }

  #addRow(answer: Answer, file?: string): void {
    const { id, text, report = { text } } = answer;
    const leaveOut = (fault: string): void => {
      tell(`track ${id} is left out of the report: ${fault}`);
      this.addFault(`track ${id}: ${fault}`);
    };
    if ('fault' in report) return leaveOut(report.fault);
    try {
      this.#summary.add(failureOf(answer) ?? report.text, { file });
    } catch (error) {
      leaveOut(explain(error));
    }
  }
}

function failureOf({ id, error }: Answer): TrackFailure | undefined {
  return error === undefined ? undefined : { track: id, status: 'failed', error };
}
