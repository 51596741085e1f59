/** DAIOD on simulated passes, from the track to the bounds, beside the Doppler integration method on the same. */
import { IodError, type Noise, type Track } from '@iod/astro';
import { integrateDoppler } from '@iod/classical';
import { addNoise, findPasses, gravesLikeRadar, observePass, type Pass } from '@iod/simulate';
import { shareOfPeriod } from '@iod/simulate/internal';
import { solveDaiod, type DaiodOptions } from '@iod/solvers';
import { formatRatio, formatSeconds, startTable } from './table.js';
import { median, processorSeconds, type Plan } from './timing.js';

/** The upper ends of the classes, as shares of the period. They do not overlap. */
const ARC_CLASSES = [0.01, 0.02, 0.03, 0.04, 0.05];
const NOISE_LEVELS = [2, 10];
const SETTINGS: Record<string, Omit<DaiodOptions, 'noise'>> = {
  'the default settings': {},
  "the paper's preset": { preset: 'losacco', confidence: 0.95 ** 6, biases: 'none', dynamics: 'kepler' },
};
// The rarest class has about 8% of the passes.
const SURPLUS = 30;

interface Cost {
  readonly seconds: number;
  /** Undefined if the pass was refused. */
  readonly patches?: number;
}

/** Up to `count` exact tracks of each class. */
function tracksByClass(count: number): Track[][] {
  const scenario = { sensor: gravesLikeRadar(0), maxPasses: SURPLUS * count };
  const classOf = (pass: Pass): number =>
    ARC_CLASSES.findIndex((limit) => shareOfPeriod(pass, scenario.sensor.step as number) < limit);
  const { passes } = findPasses(scenario);
  return ARC_CLASSES.map((_, n) =>
    passes
      .filter((pass) => classOf(pass) === n)
      .slice(0, count)
      .map((pass) => observePass(pass, scenario).track),
  );
}

function costOf(work: () => number): Cost {
  const start = processorSeconds();
  let patches: number | undefined;
  try {
    patches = work();
  } catch (error) {
    if (!(error instanceof IodError)) throw error;
  }
  return { seconds: processorSeconds() - start, patches };
}

/** The two take turns on each pass, so that a slow spell of the machine hits both. */
function race(track: Track, noise: Noise, settings: Omit<DaiodOptions, 'noise'>): [ours: Cost, peer: Cost] {
  const ours = costOf(() => {
    const { distribution } = solveDaiod(track, { ...settings, noise });
    distribution.bounds();
    return distribution.map.patches.length;
  });
  const peer = costOf(() => {
    integrateDoppler(track, { noise });
    return 0;
  });
  return [ours, peer];
}

function summary(races: readonly [Cost, Cost][]): string[] {
  const [ours, peer] = [0, 1].map((n) => races.map((pair) => pair[n].seconds));
  const patches = races.flatMap(([cost]) => cost.patches ?? []);
  return [
    `${patches.length} of ${races.length}`,
    ...[median(ours), Math.max(...ours)].map(formatSeconds),
    ...[median(patches), Math.max(...patches)].map(String),
    formatSeconds(median(peer)),
    formatRatio(median(peer) / median(ours)),
  ];
}

export function benchmarkDaiod({ rounds, batches }: Plan): void {
  const classes = tracksByClass(2 * rounds * batches);
  const headings = ['Median', 'Worst', 'Median patches', 'Most', 'Integration', 'Integration ÷ DAIOD'];
  for (const [name, settings] of Object.entries(SETTINGS)) {
    const title = `DAIOD with ${name}, beside Doppler integration's bare estimate: processor time a pass`;
    const print = startTable(title, ['Noise, arc ÷ period', 'Solved', ...headings], 9);
    for (const level of NOISE_LEVELS) {
      const { noise = {} } = gravesLikeRadar(level);
      const raceAll = (tracks: readonly Track[]): [Cost, Cost][] =>
        tracks.map((track) => race(addNoise(track, noise, level), noise, settings));
      // Lets the optimiser finish before anything counts.
      raceAll(classes.flatMap((tracks) => tracks.slice(0, 2 * rounds)));
      const races = classes.map((tracks, n) => {
        const results = raceAll(tracks);
        print([`k${level}, ${ARC_CLASSES[n - 1] ?? 0} to ${ARC_CLASSES[n]}`, ...summary(results)]);
        return results;
      });
      print([`k${level}, all`, ...summary(races.flat())]);
    }
  }
}
