/** The engine beside its peers, with every result checked. */
import type { Backend } from '@iod/da';
import { inNewProcess } from '../child.js';
import { formatRatio, formatSeconds, startTable } from '../table.js';
import { median, type Plan } from '../timing.js';
import { AGREEMENT, disagreement } from './agreement.js';
import { makeJob, POINTS, RK4, type Job, type Work } from './jobs.js';
import type { Measurement, Peer } from './peers.js';

type Row = readonly [work: Work, variables: number, order: number];

const rowsOf = (works: Work[], ...shapes: [number, number][]): Row[] =>
  shapes.flatMap((shape) => works.map((work): Row => [work, ...shape]));

const CORE = rowsOf(['mul', 'div', 'sqrt', 'exp', 'sin', 'compose', 'invert'], [6, 4], [8, 4], [6, 6]);
const OTHERS = [
  ...rowsOf(['rk4', 'rk4-eager'], [6, 4], [6, 6]),
  ...rowsOf(['evaluate'], [6, 6]),
  ...rowsOf(['mul', 'div'], [2, 4], [6, 2], [6, 10]),
  ...rowsOf(['mul-fresh', 'add'], [6, 4], [6, 6]),
];
const LABELS: Partial<Record<Work, string>> = {
  'mul-fresh': 'mul, fresh operands',
  rk4: `${RK4.steps} RK4 steps, compiled`,
  'rk4-eager': `${RK4.steps} RK4 steps, eager`,
  evaluate: `${POINTS.toLocaleString('en')} points`,
};

const ownEngine = (name: string, backend: Backend): Peer => ({
  name,
  isMissing: false,
  measure: (job, plan) => inNewProcess<Measurement>(new URL('own.js', import.meta.url), [job, plan, backend]),
});

/** The median time of each engine, ours first. They take turns, so that a slow spell of the machine hits all. */
function race(job: Job, engines: readonly Peer[], plan: Plan): { seconds: number[]; worst: number } {
  const rounds = Array.from({ length: plan.rounds }, () =>
    engines.map((engine) => engine.measure(job, plan)),
  );
  const [ours, ...others] = rounds[0];
  const misses = others.map((theirs) => (ours && theirs ? disagreement(job, ours.values, theirs.values) : 0));
  const seconds = engines.map((_, n) => median(rounds.flatMap((round) => round[n]?.seconds ?? [])));
  return { seconds, worst: Math.max(...misses) };
}

function compare(
  title: string,
  rows: readonly Row[],
  peers: readonly Peer[],
  plan: Plan,
  withMean = false,
): void {
  const headings = peers.flatMap(({ name }) => [name, `${name} ÷ iod`]);
  const print = startTable(title, ['Work (variables, order)', 'iod', ...headings, 'Difference']);
  const cells = (peer: Peer, seconds: number, ratio: number): string[] =>
    peer.isMissing
      ? ['skipped', '']
      : [seconds ? formatSeconds(seconds) : '', ratio ? formatRatio(ratio) : ''];
  const ratios = rows.map(([work, variables, order]) => {
    const { seconds, worst } = race(
      makeJob(work, variables, order),
      [ownEngine('iod', 'wasm'), ...peers],
      plan,
    );
    const [ours, ...theirs] = seconds;
    if (worst > AGREEMENT) process.exitCode = 1;
    print([
      `${LABELS[work] ?? work} (${variables}, ${order})`,
      formatSeconds(ours),
      ...peers.flatMap((peer, n) => cells(peer, theirs[n], theirs[n] / ours)),
      theirs.some(Boolean) ? `${worst.toExponential(0)}${worst > AGREEMENT ? ' WRONG' : ''}` : '',
    ]);
    return theirs.map((time) => time / ours);
  });
  const mean = (n: number): number =>
    ratios.reduce((product, row) => product * row[n], 1) ** (1 / rows.length);
  if (withMean) print(['Geometric mean', '', ...peers.flatMap((peer, n) => cells(peer, 0, mean(n))), '']);
}

export function benchmarkPeers(peers: readonly Peer[], plan: Plan): void {
  compare('Dense operations', CORE, peers, plan, true);
  compare('Other work', OTHERS, peers, plan);
}

export function benchmarkKernels(plan: Plan): void {
  const reference = ownEngine('Reference', 'reference');
  compare('WebAssembly beside the reference kernels', rowsOf(['mul', 'div'], [6, 4]), [reference], plan);
}
