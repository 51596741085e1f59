import { Epoch, type Dynamics, type EarthOrientation } from '@iod/astro';
import { SECONDS_PER_DAY } from '@iod/astro/internal';
import { checkCount, checkKeys, checkRange, SimulationError } from '../errors.js';
import type { SimulatedSensor } from '../sensors/sensor.js';
import { settingsOf, type SensorSettings } from '../sensors/settings.js';
import { checkedDynamics } from '../targets/motion.js';
import { MAX_TARGETS } from '../targets/population.js';
import { epochOf, MAX_DAYS, type Target } from '../targets/target.js';

/** What to simulate. Only the sensor is needed; a field that is `undefined` gets its default. */
export interface Scenario {
  readonly sensor: SimulatedSensor;
  /** Default: objects of `leoPopulation`, drawn until there are `maxPasses` passes. */
  readonly targets?: readonly Target[];
  /** The first possible sample. Default: the targets' latest epoch to the second, or else 2025-01-01. */
  readonly start?: Epoch;
  /** How long the sensor watches, s. Default one day; at most 366. */
  readonly duration?: number;
  /** Stop at this many passes, taking the targets in a random order. Default: all, or 100 with no targets. */
  readonly maxPasses?: number;
  /** The true motion. A TLE follows SGP4 up to each pass, and this during it. Default `'j2'`. */
  readonly dynamics?: Dynamics;
  /** The same seed gives the same result. Default 0. */
  readonly seed?: number;
  /** Default: UT1 = UTC and no polar motion. */
  readonly earthOrientation?: EarthOrientation;
}

/** A checked scenario with its defaults filled in. */
export interface Plan extends Required<Omit<Scenario, 'targets'>> {
  readonly sensor: SensorSettings;
  readonly targets?: readonly Target[];
}

/** The most samples in one simulation. */
export const MAX_TOTAL_SAMPLES = 2_000_000;

// prettier-ignore
const KEYS: readonly (keyof Scenario)[] = [
  'sensor', 'targets', 'start', 'duration', 'maxPasses', 'dynamics', 'seed', 'earthOrientation',
];

export function checkScenarioKeys(scenario: object): void {
  checkKeys('scenario', scenario, KEYS);
}

export function planOf(scenario: Scenario): Plan {
  checkScenarioKeys(scenario);
  const {
    targets,
    duration = SECONDS_PER_DAY,
    maxPasses,
    dynamics = 'j2',
    seed = 0,
    earthOrientation = {},
  } = scenario;
  const sensor = settingsOf(scenario.sensor);
  if (targets) checkCount('The number of targets', targets.length, MAX_TARGETS);
  if (maxPasses !== undefined)
    checkCount('The number of passes', maxPasses, Math.floor(MAX_TOTAL_SAMPLES / sensor.minSamples));
  checkRange('The duration', duration, 0, MAX_DAYS * SECONDS_PER_DAY, 's');
  const start = scenario.start ?? defaultStart(targets ?? []);
  if (!(start instanceof Epoch)) throw new SimulationError(`The start must be an Epoch, not ${start}`);
  return {
    ...{ sensor, targets, start, duration, seed, earthOrientation },
    maxPasses: maxPasses ?? (targets ? Infinity : 100),
    dynamics: checkedDynamics(dynamics),
  };
}

function defaultStart(targets: readonly Target[]): Epoch {
  let latest: Epoch | undefined;
  for (const target of targets) {
    const epoch = epochOf(target);
    if (epoch && (!latest || epoch.secondsSince(latest) > 0)) latest = epoch;
  }
  if (!latest) return Epoch.parse('2025-01-01');
  const time = latest.toCalendar();
  return Epoch.fromCalendar({ ...time, second: Math.floor(time.second) });
}
