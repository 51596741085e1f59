import { readEarthOrientation, readOrbits } from '@iod/formats';
import { answersTo } from '../batch/answers.js';
import { EXIT, type ExitStatus, UsageError } from '../exit.js';
import { listFiles, tellOfListing } from '../io/folders.js';
import { checkStandardInput, STANDARD_STREAM } from '../io/input.js';
import { tell } from '../io/messages.js';
import { openOutput, partialPath } from '../io/output.js';
import { type Answer, printAnswers } from '../io/results.js';
import type { Settings } from '../options/provenance.js';
import { readingOptionsOf } from '../options/reading.js';
import { loadSites } from '../options/sites.js';
import type { Reporter } from '../report/reporter.js';
import type { SolveFlags } from './command.js';
import { protectData, protectOrbits } from './protect-data.js';
import { earlierAnswers, earlierResults } from './resume.js';
import { loadSetup } from './setup.js';
import { withSomeSigma } from './sigmas.js';
import { createSolver, failure } from './solve-task.js';
import { tasksIn } from './tasks-in.js';

const TRACKS_WORTH_WORKERS = 32;

/** Runs `iod solve`. */
export async function runSolve(
  paths: readonly string[],
  flags: SolveFlags,
  settings: Settings,
): Promise<ExitStatus> {
  const aids = [
    ...(flags.sites ?? []),
    ...[flags.eop, flags.gravity].flatMap((file) => file ?? []),
    ...(flags.compare ?? []).flatMap((other) => ('path' in other ? other.path : [])),
  ];
  checkStandardInput([...paths, ...aids]);
  const sites = await loadSites(flags);
  const setup = await loadSetup(flags, settings);
  const earthOrientation = setup.eop && readEarthOrientation(setup.eop.bytes, setup.eop);
  for (const { file, bytes } of setup.catalogues)
    for (const warning of readOrbits(bytes, { file, earthOrientation }).warnings) tell(`warning: ${warning}`);

  const { out, format } = setup.flags;
  const file = out === STANDARD_STREAM ? undefined : out;
  const isResumable = file !== undefined && format === 'json';
  if (flags.resume && !isResumable)
    throw new UsageError('--resume needs the --out FILE of the run, in the format json');

  const listing = listFiles(paths, file ? [...aids, file, partialPath(file)] : aids);
  tellOfListing(listing);
  let isUnreadable = listing.faults.length > 0;
  let reporter: Reporter | undefined;
  const read = tasksIn(listing, {
    options: { ...readingOptionsOf(flags), sites, earthOrientation },
    typedSites: flags.site ?? [],
    onUnreadable: (error) => {
      isUnreadable = true;
      tell(error.message);
      reporter?.addFault(error.message);
    },
  });

  async function* answers(earlier?: string): AsyncGenerator<Answer> {
    const checked = withSomeSigma(read, setup);
    const tasks = reporter?.watchTasks(checked) ?? checked;
    if (earlier) yield* earlierAnswers(earlier, tasks, setup);
    yield* answersTo(tasks, {
      command: 'solve',
      setup,
      create: createSolver,
      lost: (task, reason) => failure(task, reason, setup),
      jobs: flags.jobs,
      tasksWorthWorkers: TRACKS_WORTH_WORKERS,
    });
  }

  const inputs = [...paths, ...aids];
  const output = openOutput(out, inputs);
  try {
    await protectData(out);
    await protectOrbits(out, format);
    if (flags.report) {
      const { Reporter } = await import('../report/reporter.js');
      reporter = await Reporter.open(flags.report, { setup, settings, paths, inputs });
      for (const fault of listing.faults) reporter.addFault(fault);
    }
    const earlier = isResumable && output.keep ? earlierResults(file, flags.resume ?? false) : undefined;
    const all = answers(earlier);
    const failures = await printAnswers(reporter?.watchAnswers(all) ?? all, output, {
      format,
      out,
      isResumable,
    });
    await reporter?.commit();
    if (isUnreadable) return EXIT.badUsage;
    return failures > 0 ? EXIT.someFailed : EXIT.answered;
  } finally {
    reporter?.close();
    output.close();
  }
}
