/** A night's tracks through the built command: two workers against one, ten times the tracks, and peak memory. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Track } from '@iod/astro';
import { writeTracks } from '@iod/formats';
import { gravesLikeRadar, simulate } from '@iod/simulate';
import { formatRatio, startTable } from './table.js';
import type { Plan } from './timing.js';

const PROGRAM = fileURLToPath(new URL('../../cli/dist/main.js', import.meta.url));
const FLAGS =
  '--site RX=44.071,5.535,900 --site TX=47.348,5.515,200 --sigma-angle 0.01deg --sigma-range-rate 0.1m/s';
const TRACKS_PER_FILE = 50;
/** Each worker spends seconds on optimising the solver anew, so a run must last a minute to show its pace. */
const TRACKS_PER_ROUND = 120;
const COPIES = 10;
/** In this order a steady drift of the machine's speed favours neither. */
const JOBS_IN_TURN = [1, 2, 2, 1];
/** Run in the command's process, to report on descriptor 3 what all its threads used. */
const METER = `import { writeSync } from 'node:fs'; import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

interface Run {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
  readonly digest: string;
}

function solve(input: string, jobs: number, count: number, out: string): Run {
  const meter = `data:text/javascript,${encodeURIComponent(METER)}`;
  const flags = [...FLAGS.split(' '), '--jobs', String(jobs), '--out', out];
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', meter, PROGRAM, 'solve', input, ...flags],
    {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`iod solve ended with ${status}: ${output[2]}`);
  const results = readFileSync(out);
  rmSync(out);
  let lines = 0;
  for (let end = results.indexOf('\n'); end >= 0; end = results.indexOf('\n', end + 1)) lines++;
  if (lines !== count) throw new Error(`iod solve wrote ${lines} lines for ${count} tracks`);
  const usage: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  return {
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: usage.maxRSS / 1024,
    digest: createHash('sha256').update(results).digest('hex'),
  };
}

/** The mean run with one job, and with two. */
function meansByJobs(runs: readonly Run[]): Omit<Run, 'digest'>[] {
  if (runs.some(({ digest }) => digest !== runs[0].digest))
    throw new Error('The runs wrote different results');
  return [1, 2].map((jobs) => {
    const own = runs.filter((_, n) => JOBS_IN_TURN[n] === jobs);
    const meanOf = (key: Exclude<keyof Run, 'digest'>): number =>
      own.reduce((sum, run) => sum + run[key], 0) / own.length;
    return { seconds: meanOf('seconds'), cpuSeconds: meanOf('cpuSeconds'), megabytes: meanOf('megabytes') };
  });
}

function writeFolder(folder: string, tracks: readonly Track[]): string {
  mkdirSync(folder);
  for (let first = 0; first < tracks.length; first += TRACKS_PER_FILE)
    writeFileSync(
      join(folder, `${first}.csv`),
      writeTracks('csv', tracks.slice(first, first + TRACKS_PER_FILE)),
    );
  return folder;
}

export function benchmarkBatch({ rounds }: Plan): void {
  const passes = simulate({
    sensor: gravesLikeRadar(1),
    maxPasses: TRACKS_PER_ROUND * rounds,
    seed: 1,
  }).tracks;
  const few = passes.map(({ track }) => track);
  // Copies under other names, so that ten times the tracks are exactly ten times the work.
  const many = Array.from({ length: COPIES }, (_, copy) =>
    few.map((track) => ({ ...track, id: `${copy}-${track.id}` })),
  ).flat();
  const scratch = mkdtempSync(join(tmpdir(), 'iod-bench-'));
  try {
    const heads = ['Input', 'Jobs', 'Wall time', 'Tracks/s', 'CPU time', 'Peak memory'];
    const print = startTable('Doppler passes through iod solve --out, from process start to exit', heads);
    const measure = (tracks: readonly Track[]): Run[] => {
      const folder = writeFolder(join(scratch, String(tracks.length)), tracks);
      const files = Math.ceil(tracks.length / TRACKS_PER_FILE);
      return JOBS_IN_TURN.map((count) => {
        const run = solve(folder, count, tracks.length, join(scratch, 'orbits.json'));
        print([
          `${tracks.length} tracks in ${files} files`,
          String(count),
          `${run.seconds.toFixed(1)} s`,
          (tracks.length / run.seconds).toFixed(1),
          `${run.cpuSeconds.toFixed(1)} s`,
          `${run.megabytes.toFixed(0)} MB`,
        ]);
        return run;
      });
    };
    const [, small] = meansByJobs(measure(few));
    const [one, two] = meansByJobs(measure(many));

    const compare = startTable('Scaling', ['Ratio', 'Measured', 'Aim']);
    compare(['Speed, two jobs ÷ one', formatRatio(one.seconds / two.seconds), 'at least 1.7×']);
    compare(['Cores that one job keeps busy', (one.cpuSeconds / one.seconds).toFixed(2), '']);
    compare(['Cores that two jobs keep busy', (two.cpuSeconds / two.seconds).toFixed(2), '']);
    compare(['Time, ten times the tracks', formatRatio(two.seconds / small.seconds), 'at most 11×']);
    compare(['Memory, ten times the tracks', formatRatio(two.megabytes / small.megabytes), 'near 1×']);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
