import {
  DEGREE,
  EARTH_RADIUS,
  EARTH_ROTATION_RATE,
  predictMeasurements,
  Site,
  type Observation,
  type Observer,
  type Vec3,
} from '@iod/astro';
import { circularPass, idealObserver, kinematicStates, radarNoise } from '@iod/kinematic';
import { addNoise } from '@iod/simulate';
import { newtonVelocities } from './kinematic-newton.js';
import { formatRatio, formatSeconds, startTable } from './table.js';
import { median, processorSeconds, type Plan } from './timing.js';

const SOLUTIONS = 100_000;
const WARM_UP = 0.2;
const KINDS = ['az', 'el', 'range', 'rangeRate', 'rangeAccel', 'rangeJerk'] as const;
// The radar of Zhang et al. (2020), and its first scenario at 10° past the top.
const NOISE = {
  angle: 2e-3,
  range: 2e-3,
  ...radarNoise({ carrierHz: 3e9, bandwidthHz: 5e6, integrationS: 10, snrDb: 25 }),
};
const PLACE = { latitudeDeg: 8, longitudeDeg: 0, heightM: 0 };
const GEOMETRY = { radius: EARTH_RADIUS + 750, alpha: PLACE.latitudeDeg * DEGREE, beta: 10 * DEGREE };

type Solver = (observation: Observation) => readonly Vec3[];

/** Noisy observations to both velocities: the closed form, beside the paper's Newton iteration. */
export function benchmarkKinematic({ rounds }: Plan): void {
  const { state, observer: still } = circularPass(GEOMETRY);
  const rotating = idealObserver({ ...PLACE, rotationRate: EARTH_ROTATION_RATE, gravity: 'j2' });
  const delayed: Observer = { ...rotating, corrections: 'light-time' };
  const closedForm =
    (observer: Observer): Solver =>
    (observation) =>
      kinematicStates(observation, observer).map(({ velocity }) => velocity);
  const newton: Solver = (observation) =>
    newtonVelocities(observation, kinematicStates(observation, still), rotating);
  const observe = (observer: Observer): readonly Observation[] => {
    const exact = {
      epoch: observer.epoch,
      site: new Site({ id: 'RADAR', ...PLACE }),
      ...predictMeasurements(state, observer, KINDS),
    };
    return addNoise({ id: 'bench', observations: Array<Observation>(SOLUTIONS).fill(exact) }, NOISE)
      .observations;
  };
  const [atRest, turning] = [observe(still), observe(rotating)];

  const print = startTable(
    `${SOLUTIONS.toLocaleString('en')} kinematic solutions in floats, both roots, CPU time`,
    ['Method', 'In all', 'Each', 'Against first'],
  );
  let first: number | undefined;
  const report = (name: string, solve: Solver, observations: readonly Observation[]): void => {
    observations.slice(0, observations.length * WARM_UP).forEach(solve);
    const seconds = median(
      Array.from({ length: rounds }, () => {
        const start = processorSeconds();
        observations.forEach(solve);
        return ((processorSeconds() - start) * SOLUTIONS) / observations.length;
      }),
    );
    first ??= seconds;
    print([name, formatSeconds(seconds), formatSeconds(seconds / SOLUTIONS), formatRatio(seconds / first)]);
  };
  report('Closed form, rotating with J2', closedForm(rotating), turning);
  report("The paper's Newton iteration", newton, turning);
  report('Closed form, Earth at rest', closedForm(still), atRest);
  // This is timed on a tenth of them, and scaled.
  report('Closed form, with light time', closedForm(delayed), turning.slice(0, SOLUTIONS / 10));

  const gaps = turning.slice(0, SOLUTIONS * WARM_UP).flatMap((observation) => {
    const [ours, theirs] = [closedForm(rotating)(observation).flat(), newton(observation).flat()];
    return Math.max(...ours.map((component, n) => Math.abs(component - theirs[n])));
  });
  console.log(`\nThe first two agree to ${Math.max(...gaps).toExponential(0)} km/s.`);
}
