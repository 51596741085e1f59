/** Our methods beside those of the npm package ootk, on the same simulated tracks. */
import { stateFromArray } from '@iod/astro';
import { hasSharedData, readJson, readTracksIn, SHARED } from '../determine/data.js';
import { FIXED_SHARE, runSet, SETS, type Trial } from '../determine/simulated.js';
import { formatSeconds, startTable } from '../table.js';
import { median, type Plan } from '../timing.js';
import { OWN } from './own.js';
import { PEERS } from './peer.js';
import { score, type Score } from './score.js';

type SetName = keyof typeof PEERS;

// Every second optical track keeps the suite within about two minutes.
const STRIDES: Record<SetName, number> = { radar: 1, optical: 2 };
const QUICK_FACTOR = 10;
const WARM_UP_TRACKS = 10;
// An error in position above this share of the radius, or in velocity above this share of the speed, is a wrong orbit.
const WRONG_SHARE = 0.1;

// prettier-ignore
const HEADINGS = [
  'Method', 'Failed', 'Weak', 'Wrong, unflagged', 'Position, km', 'Velocity, m/s', 'Velocity ÷ CRB', '95% of that',
  'Median time', 'Mean time',
];

/** What is known of a track, whatever the method. */
interface Case extends Pick<Trial, 'bound'> {
  readonly radius: number;
  readonly speed: number;
}

/** Accuracy, failure rate and time. */
export function benchmarkOotk({ rounds }: Plan): void {
  if (!hasSharedData()) return console.log(`\nThe ootk suite is skipped: it reads its tracks from ${SHARED}`);
  for (const name of Object.keys(STRIDES) as SetName[])
    compareOn(name, STRIDES[name] * (rounds > 1 ? 1 : QUICK_FACTOR));
}

function compareOn(name: SetName, stride: number): void {
  const folder = `simulated/${name}`;
  const tracks = readTracksIn(folder, 'tracks.csv', { stride });
  const known = readJson<{ tracks: { stateGcrf: number[] }[] }>(folder, 'truth.json').tracks;
  const truths = tracks.map(({ id }) => stateFromArray(known[Number(id)].stateGcrf));

  // Each method first runs on a few tracks, so that the optimiser's time does not count.
  runSet(name, Math.ceil(known.length / WARM_UP_TRACKS));
  const trials = runSet(name, stride);
  const rows = new Map<string, readonly Score[]>([['iod: determineOrbit', trials]]);
  for (const contender of [...OWN[name], ...PEERS[name]]) {
    const scoreOf = (_: unknown, n: number): Score => score(contender, tracks[n], SETS[name], truths[n]);
    tracks.slice(0, WARM_UP_TRACKS).forEach(scoreOf);
    rows.set(contender.name, tracks.map(scoreOf));
  }

  const cases = trials.map(({ bound }, n): Case => {
    const { position, velocity } = truths[n];
    return { bound, radius: Math.hypot(...position), speed: Math.hypot(...velocity) };
  });
  const printGroup = (words: string, isIn: (each: Case) => boolean): void => {
    const chosen = cases.filter(isIn);
    const print = startTable(`Beside ootk: ${chosen.length} ${words}`, HEADINGS, 6);
    for (const [method, scores] of rows) {
      const own = scores.filter((_, n) => isIn(cases[n]));
      print([method, ...cellsOf(own, chosen)]);
    }
  };
  if (name === 'radar') return printGroup('radar tracks', () => true);
  printGroup('optical tracks that fix the orbit', ({ bound }) => bound.share < FIXED_SHARE);
  printGroup('optical tracks that hardly do', ({ bound }) => bound.share >= FIXED_SHARE);
}

/** A failure counts as an infinite error, so every row is of the same tracks. */
function cellsOf(scores: readonly Score[], cases: readonly Case[]): string[] {
  const errors = scores.map(({ answer }) => answer?.error ?? { position: Infinity, velocity: Infinity });
  const ratios = errors.map(({ velocity }, n) => velocity / cases[n].bound.velocity).sort((a, b) => a - b);
  const isWrong = (n: number): boolean =>
    Math.max(errors[n].position / cases[n].radius, errors[n].velocity / cases[n].speed) > WRONG_SHARE;
  const counts = [
    scores.filter(({ answer }) => !answer),
    scores.filter(({ answer }) => answer?.isWeak),
    scores.filter(({ answer }, n) => answer && !answer.isWeak && isWrong(n)),
  ];
  const figures = [
    median(errors.map(({ position }) => position)),
    1000 * median(errors.map(({ velocity }) => velocity)),
    median(ratios),
    ratios[Math.ceil(0.95 * ratios.length) - 1],
  ];
  const times = scores.map(({ seconds }) => seconds);
  return [
    ...counts.map(({ length }) => `${length}`),
    ...figures.map((figure) => (figure < Infinity ? `${Number(figure.toPrecision(3))}` : 'failed')),
    ...[median(times), times.reduce((sum, time) => sum + time) / times.length].map(formatSeconds),
  ];
}
