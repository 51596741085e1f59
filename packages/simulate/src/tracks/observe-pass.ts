import {
  observerOf,
  predictMeasurements,
  type Epoch,
  type Observation,
  type Offsets,
  type State,
  type Track,
} from '@iod/astro';
import { measuredGravity } from '@iod/astro/internal';
import { checkCount } from '../errors.js';
import type { Pass } from '../passes/find-passes.js';
import { checkScenarioKeys, type Scenario } from '../passes/scenario.js';
import { Random } from '../random.js';
import { MAX_SAMPLES, settingsOf } from '../sensors/settings.js';
import { motionFrom } from '../targets/motion.js';
import { checkClearOfEarth } from '../targets/target.js';
import { drawBiases, withErrors } from './noise.js';

/** What a track was made from. */
export interface Truth {
  /** The target's id. */
  readonly target: string;
  /** The time tag of the first observation. */
  readonly epoch: Epoch;
  /** The true GCRF state at `epoch`, km and km/s. */
  readonly state: State;
  /** The sensor's fixed errors. */
  readonly offsets: Offsets;
  /** Its biases as drawn for this track, without zeros. Angles count as their noise does: RA's is on the sky. */
  readonly biases: Offsets;
}

/** A track and its truth. */
export interface SimulatedTrack {
  readonly track: Track;
  readonly truth: Truth;
}

/**
 * What the sensor measures during a pass. The pass may come from `findPasses` or be made by hand: the field of view
 * is not checked again.
 */
export function observePass(
  pass: Pass,
  scenario: Pick<Scenario, 'sensor' | 'dynamics' | 'seed' | 'earthOrientation'>,
): SimulatedTrack {
  checkScenarioKeys(scenario);
  const { dynamics = 'j2', seed = 0, earthOrientation } = scenario;
  const sensor = settingsOf(scenario.sensor);
  const { site, transmitter, step, measures, corrections, offsets } = sensor;
  const { id, target, epoch, state } = pass;
  const length = checkCount('The number of samples', pass.samples, MAX_SAMPLES);
  const motion = motionFrom(epoch, checkClearOfEarth(state), dynamics, earthOrientation);
  const biases = drawBiases(sensor, new Random(seed, `biases of ${id}`));
  const model = {
    corrections,
    earthOrientation,
    gravity: measuredGravity(dynamics),
  } as const;
  const sites = transmitter ? { site, transmitter } : { site };

  const observations = Array.from({ length }, (_, index): Observation => {
    const trueSeconds = index * step - (offsets.time ?? 0) - (biases.time ?? 0);
    const observer = observerOf({ epoch: epoch.plus(trueSeconds), ...sites }, model);
    return {
      epoch: epoch.plus(index * step),
      ...sites,
      ...predictMeasurements(motion(trueSeconds), observer, measures),
    };
  });
  return {
    track: withErrors({ id, observations }, { ...sensor, biases }, seed),
    truth: { target, epoch, state, offsets, biases },
  };
}
