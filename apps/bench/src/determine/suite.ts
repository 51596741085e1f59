/** The tables of docs/determine.md, and the speed of `determineOrbit` beside DAIOD's. */
import type { Track } from '@iod/astro';
import { ifPossible } from '@iod/astro/internal';
import { determineOrbit } from '@iod/determine';
import { addNoise, findPasses, gravesLikeRadar, observePass } from '@iod/simulate';
import { solveDaiod } from '@iod/solvers';
import { formatSeconds, startTable } from '../table.js';
import { median, processorSeconds, type Plan } from '../timing.js';
import { hasSharedData, SHARED } from './data.js';
import { againstTruth, positionSigmaOf, readRealCase, realCaseNames, residualRatio } from './real.js';
import { ARC_CLASSES, FIXED_SHARE, runSet, SETS, summarise, type SetName, type Trial } from './simulated.js';

const QUICK_STRIDE = 10;
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const rounded = (value: number): string => `${Number(value.toPrecision(3))}`;

/** Simulated Doppler passes, from the track to the bounds. */
export function benchmarkDetermine({ rounds, batches }: Plan): void {
  const scenario = { sensor: gravesLikeRadar(0), maxPasses: 20 * rounds * batches };
  const exact = findPasses(scenario).passes.map((pass) => observePass(pass, scenario).track);
  const headings = ['Method, noise, biases', 'Passes a second', 'Median', 'Worst'];
  const print = startTable(
    `${exact.length} Doppler passes, from the track to the bounds: processor time`,
    headings,
  );
  for (const level of [2, 10]) {
    const { noise = {} } = gravesLikeRadar(level);
    const tracks = exact.map((track) => addNoise(track, noise, level));
    for (const [name, solve] of Object.entries({ auto: determineOrbit, daiod: solveDaiod })) {
      for (const biases of ['none', undefined] as const) {
        const timeOf = (track: Track): number => {
          const start = processorSeconds();
          ifPossible(() => solve(track, { noise, biases }).distribution.bounds());
          return processorSeconds() - start;
        };
        // Lets the optimiser finish before anything counts.
        tracks.slice(0, tracks.length / 5).forEach(timeOf);
        const seconds = tracks.map(timeOf);
        const rate = seconds.length / seconds.reduce((sum, each) => sum + each);
        const times = [median(seconds), Math.max(...seconds)].map(formatSeconds);
        print([`${name}, k${level}, ${biases ?? 'default'}`, rate.toFixed(0), ...times]);
      }
    }
  }
}

/** Accuracy and coverage on the simulated sets, and the real cases. */
export function benchmarkAccuracy({ rounds }: Plan): void {
  if (!hasSharedData())
    return console.log(`\nThe accuracy suite is skipped: it reads its tracks from ${SHARED}`);
  printSimulated(rounds > 1 ? 1 : QUICK_STRIDE);
  printReal();
}

export function printSimulated(stride: number): void {
  const headings = ['Set, arc ÷ period', 'Tracks', 'Answered', 'Weak', 'Position ÷ CRB', 'Velocity ÷ CRB'];
  const more = ['75% of a, km', 'In region', 'In bounds', 'Half-width ÷ CRB'];
  const print = startTable('determineOrbit on the simulated sets', [...headings, ...more], 6);
  const row = (name: string, trials: readonly Trial[]): void => {
    if (trials.length === 0) return;
    const { count, answered, weak, positionRatio, velocityRatio, aError, ...rest } = summarise(trials);
    print([
      name,
      `${count}`,
      ...[answered, weak].map(percent),
      ...[positionRatio, velocityRatio].map((ratio) => ratio.toFixed(2)),
      rounded(aError),
      ...[rest.inRegion, rest.inBounds].map(percent),
      rest.halfWidth.toFixed(2),
    ]);
  };
  for (const name of Object.keys(SETS) as SetName[]) {
    const trials = runSet(name, stride);
    row(`${name}, all`, trials);
    if (name === 'optical') {
      row(
        'optical, CRB under 0.5% of r',
        trials.filter(({ bound }) => bound.share < FIXED_SHARE),
      );
      continue;
    }
    ARC_CLASSES.forEach((limit, n) =>
      row(
        `${name}, ${limit < Infinity ? `under ${limit}` : 'longer'}`,
        trials.filter(({ arcClass }) => arcClass === n),
      ),
    );
  }
}

export function printReal(): void {
  const headings = [
    'Case',
    'Observations',
    'Status',
    'RMS ÷ reference',
    'Sigma, km',
    'Error, km',
    'Level',
    'Level, no sigma',
  ];
  const print = startTable('determineOrbit on real tracks', headings, 7);
  const levelOf = (level?: number): string => level?.toFixed(4) ?? 'no truth';
  for (const name of realCaseNames()) {
    const real = readRealCase(name);
    const start = [name, `${real.track.observations.length}`];
    const result = ifPossible(() => againstTruth(real));
    if (!result) {
      print([...start, 'refused', '', '', '', '', '']);
      continue;
    }
    const { solution, comparison } = result;
    const unstated = ifPossible(() => againstTruth(real, false));
    print([
      ...start,
      solution.status,
      residualRatio(real).ratio.toFixed(2),
      rounded(positionSigmaOf(solution)),
      comparison ? rounded(comparison.positionDifference) : '',
      levelOf(comparison?.confidenceLevel),
      unstated ? levelOf(unstated.comparison?.confidenceLevel) : 'refused',
    ]);
  }
}
