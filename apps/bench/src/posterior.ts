/** The posterior of a 31-point optical arc: its cost beside two peers, and how often its intervals hold the truth. */
import { toKeplerian, type State } from '@iod/astro';
import { firstFits, FitProblem } from '@iod/fit/internal';
import { candidateOrbits, intervalOf, momentsOf, monteCarloOrbits, solveSampling } from '@iod/sampling';
import type { WeightedOrbit } from '@iod/solvers';
import { metropolis } from './posterior/metropolis.js';
import { SHORT_ARCS, shortArc, type ShortArc } from './posterior/short-arcs.js';
import { formatRatio, formatSeconds, startTable } from './table.js';
import { median, timed, type Plan } from './timing.js';

const WARM_UPS = 6;
/** The steps of the chain that is the peer, which about meet a tenth of a sigma, and of the one that judges all. */
const [PEER_STEPS, JUDGE_STEPS] = [10_000, 100_000];
const TRIALS_A_ROUND = 80;

/** The largest error of the six means, in sigmas, and of the six sigmas. */
function errorsOf(orbits: readonly WeightedOrbit[], judge: readonly WeightedOrbit[]): string[] {
  const [own, right] = [momentsOf(orbits), momentsOf(judge)];
  const shift = Math.max(...own.mean.map((x, n) => Math.abs(x - right.mean[n]) / right.sigma[n]));
  const spread = Math.max(...own.sigma.map((x, n) => Math.abs(x / right.sigma[n] - 1)));
  return [`${shift.toFixed(2)}σ`, `${(100 * spread).toFixed(1)}%`];
}

function race(arcs: readonly ShortArc[], { rounds }: Plan): void {
  const headings = ['Arc', 'Method', 'CPU', 'Slower', 'Mean error', 'Sigma error'];
  const printRow = startTable('A 31-point arc, judged by a long Metropolis chain', headings, 16);
  for (const { name, options, noisy } of arcs) {
    const track = noisy(0);
    const chain = (steps: number, seed: number): WeightedOrbit[] =>
      metropolis(firstFits(FitProblem.of(track, options))[0], steps, seed);
    const judge = chain((JUDGE_STEPS * (rounds + 1)) / 6, 1);
    const methods: [string, number, () => readonly WeightedOrbit[]][] = [
      ['sampling', 3 * rounds, () => solveSampling(track, options).distribution.orbits],
      [
        'same, defaults',
        3 * rounds,
        () => solveSampling(track, { noise: options.noise }).distribution.orbits,
      ],
      ['Metropolis', 1, () => chain(PEER_STEPS, 2)],
      ['Monte Carlo fits', 1, () => monteCarloOrbits(track, options)],
      ["Tao's grid", 1, () => candidateOrbits(track, { ...options, branches: 'best' }).orbits],
    ];
    let ours: number | undefined;
    for (const [method, repeats, work] of methods) {
      for (let n = 0; repeats > 1 && n < WARM_UPS; n++) work();
      const runs = Array.from({ length: repeats }, () => timed(work));
      const seconds = median(runs.map(([, each]) => each));
      // The defaults allow for biases, J2 and light time, so theirs is another posterior.
      const errors = method.includes('defaults') ? ['', ''] : errorsOf(runs[0][0], judge);
      printRow([name, method, formatSeconds(seconds), formatRatio(seconds / (ours ??= seconds)), ...errors]);
    }
  }
}

function coverage(arcs: readonly ShortArc[], { rounds }: Plan): void {
  const trials = TRIALS_A_ROUND * rounds;
  const headings = ['Arc', '95% for a', '95% for ṙ', '99% region', 'Bounds'];
  const printRow = startTable(`The share of ${trials} noisy arcs whose truth is held`, headings);
  const semiMajorAxis = (state: State): number => toKeplerian(state).a;
  const radialVelocity = ({ position, velocity }: State): number =>
    position.reduce((sum, x, n) => sum + x * velocity[n], 0) / Math.hypot(...position);
  const holds = ([low, high]: readonly (number | null)[], x: number): boolean =>
    (low ?? x) <= x && x <= (high ?? x);
  for (const { name, options, noisy, truth } of arcs) {
    const elements = toKeplerian(truth);
    const outcomes = Array.from({ length: trials }, (_, seed) => {
      const { distribution } = solveSampling(noisy(seed + 1), options);
      return [
        ...[semiMajorAxis, radialVelocity].map((of) => holds(intervalOf(distribution.orbits, of), of(truth))),
        distribution.confidenceLevelOf(truth) <= distribution.confidence,
        (['a', 'e', 'i'] as const).every((key) => holds(distribution.bounds()[key], elements[key])),
      ];
    });
    const shares = outcomes[0].map((_, k) => (100 * outcomes.filter((held) => held[k]).length) / trials);
    printRow([name, ...shares.map((share) => `${share.toFixed(1)}%`)]);
  }
}

export function benchmarkPosterior(plan: Plan): void {
  race(SHORT_ARCS.map(shortArc), plan);
}

export function benchmarkPosteriorCoverage(plan: Plan): void {
  coverage(SHORT_ARCS.map(shortArc), plan);
}
