/** Monte Carlo through one Taylor map, beside solving and propagating each sample in floats. */
import { createTrack, DEGREE, Epoch, Propagator, Site, type State } from '@iod/astro';
import { solveLinear, type Samples } from '@iod/da';
import { OrbitDensity, propagateSet, solveLambert, type OrbitSet, type SetMeasurements } from '@iod/solvers';
import { formatRatio, startTable } from './table.js';
import { median, timed, type Plan } from './timing.js';

const SAMPLES = 100_000;
const ORDER = 6;
/** How many of the samples are timed in floats, for each batch of the plan. */
const FLOATS_PER_BATCH = { full: 100, kepler: 4000 };
/** The loosest that the map's own integration uses. Floats would be slower at their default. */
const STEP_TOLERANCE = 1e-10;
/** km. The samples spread over thousands, and the map's error grows steeply towards the rarest. */
const AGREEMENT = { median: 0.01, worst: 1 };

// Case B of Armellin and Di Lizia, as apps/papers simulates it: two radar positions of a low orbit.
const START = Epoch.parse('2015-05-29T21:06:00.680Z');
const SITE = new Site({ id: 'Chilbolton', latitudeDeg: 51.145, longitudeDeg: -1.4384, heightM: 84 });
const TRACK = createTrack('B', [
  { epoch: START, site: SITE, ra: 3.1722116, dec: 0.4688798, range: 1090.7937 },
  { epoch: START.plus(120), site: SITE, ra: 3.6308533, dec: 1.2691234, range: 1042.3856 },
]);
const NOISE = { angle: 0.25 * DEGREE, range: 0.025, raMeasure: 'coordinate' } as const;
/** One revolution, s. */
const SPAN = 6276;

type Forces = keyof typeof FLOATS_PER_BATCH;

interface Mapped {
  readonly set: OrbitSet;
  readonly later: OrbitSet;
  readonly density: OrbitDensity;
}

/** Seconds for all the samples, and the distances between the two answers (km). */
interface Round {
  readonly building: number;
  readonly sampling: number;
  readonly solving: number;
  readonly propagating: number;
  readonly misses: number[];
}

function buildMap(dynamics: Forces): Mapped {
  const set = solveLambert(TRACK, {
    noise: NOISE,
    dynamics,
    biases: 'none',
    corrections: 'none',
  }).distribution;
  const later = propagateSet(set, START.plus(SPAN), { dynamics });
  const density = new OrbitDensity(later, { coordinates: 'equinoctial', order: ORDER, split: false });
  // The polynomials are made when first read.
  void density.mapped;
  return { set, later, density };
}

/** The variables of the first set that give the same measurements as each of the first samples. */
function drawsOf({ set, later }: Mapped, samples: Samples, count: number): number[][] {
  const [before, after] = [set, later].map(({ model }) => model.measurements as SetMeasurements);
  const zeros = [0, 0, 0, 0, 0, 0];
  const centre = before.valuesAt(zeros);
  const ends = zeros.map((_, v) => before.valuesAt(zeros.with(v, 1)));
  const slopes = centre.map((value, k) => ends.map((end) => end[k] - value));
  return Array.from({ length: count }, (_, n) => {
    const offsets = after.valuesAt(samples.input(n)).map((value, k) => value - centre[k]);
    return solveLinear(slopes, offsets).map(({ value }) => value);
  });
}

function race(dynamics: Forces, count: number, seed: number): Round {
  const [mapped, building] = timed(() => buildMap(dynamics));
  const [samples, sampling] = timed(() => mapped.density.sample(SAMPLES, seed));

  const propagator = new Propagator(dynamics, START);
  const solve = (variables: number[]): State => mapped.set.model.solve(variables) as State;
  const propagate = (state: State): State =>
    propagator.propagate(state, SPAN, { relativeTolerance: STEP_TOLERANCE });
  const draws = drawsOf(mapped, samples, count);
  // Scaling would multiply the optimiser's work, so the floats are warmed up. The map is not.
  draws
    .slice(0, count / 2)
    .map(solve)
    .forEach(propagate);
  const [starts, solving] = timed(() => draws.map(solve));
  const [ends, propagating] = timed(() => starts.map(propagate));

  const misses = ends.map(({ position }, n) => {
    const fromMap = mapped.density.stateOf(samples.output(n)) as State;
    return Math.hypot(...position.map((x, axis) => x - fromMap.position[axis]));
  });
  if (!(median(misses) < AGREEMENT.median && Math.max(...misses) < AGREEMENT.worst))
    throw new Error(
      `Under ${dynamics} dynamics the map and the floats differ by up to ${Math.max(...misses)} km`,
    );
  const scale = SAMPLES / count;
  return { building, sampling, solving: solving * scale, propagating: propagating * scale, misses };
}

function summary(rounds: readonly Round[]): string[] {
  const parts = ['building', 'sampling', 'solving', 'propagating'] as const;
  const ratios = rounds.map(
    (round) => (round.solving + round.propagating) / (round.building + round.sampling),
  );
  const misses = rounds.flatMap((round) => round.misses);
  return [
    ...parts.map((part) => `${Number(median(rounds.map((round) => round[part])).toPrecision(3))} s`),
    ...[median(ratios), Math.min(...ratios)].map(formatRatio),
    ...[median(misses), misses.reduce((a, b) => Math.max(a, b))].map(
      (km) => `${Number((1000 * km).toPrecision(2))} m`,
    ),
  ];
}

export function benchmarkSampling({ rounds, batches }: Plan): void {
  const count = (n: number): string => n.toLocaleString('en');
  const title = `${count(SAMPLES)} samples of a radar orbit after a revolution: an order-${ORDER} map beside floats, processor time`;
  const headings = [
    'Map: build',
    'Map: sample',
    'Floats: solve',
    'Floats: propagate',
    'Floats ÷ map',
    'Worst round',
  ];
  const print = startTable(
    title,
    ['Dynamics, floats timed a round', ...headings, 'Median miss', 'Worst miss'],
    9,
  );
  for (const dynamics of ['full', 'kepler'] as const) {
    const floats = batches * FLOATS_PER_BATCH[dynamics];
    const results = Array.from({ length: rounds }, (_, seed) => race(dynamics, floats, seed));
    print([`${dynamics}, ${count(floats)}`, ...summary(results)]);
  }
  console.log(
    `\nMedians of ${rounds} round(s). The floats' times are scaled to ${count(SAMPLES)} samples. They run this library's formulas, which also serve\npolynomials, so code written for floats alone would be quicker. Only the map gives densities too.`,
  );
}
