import { wrapAngle } from '../geometry/angle.js';
import type { State } from '../geometry/state.js';
import { propagateKepler } from '../orbits/kepler.js';
import type { Residual } from '../results/solution.js';
import type { Epoch } from '../time/epoch.js';
import { measurementSigma, skyFactor, statedSigma, type Noise } from '../tracks/noise.js';
import { measuredKinds, type Track } from '../tracks/track.js';
import { observerOf, type MeasurementOptions, type Observer } from './observer.js';
import { predictMeasurements } from './predict.js';

/** A GCRF state that moves by two-body motion, or a function that gives the state at any epoch. */
export type Trajectory = { readonly epoch: Epoch; readonly state: State } | ((epoch: Epoch) => State);

/** A track with its geometry worked out once, to be compared with many orbits. */
export class TrackModel {
  readonly track: Track;
  /** One for each observation, in the same order. */
  readonly observers: readonly Observer[];

  constructor(track: Track, options?: MeasurementOptions) {
    this.track = track;
    this.observers = track.observations.map((observation) => observerOf(observation, options));
  }

  /** Observed minus computed, for every measurement. A residual has a sigma if `noise` gives one for its kind. */
  residuals(trajectory: Trajectory, noise: Noise = {}): Residual[] {
    return this.track.observations.flatMap((observation, index) => {
      const { epoch, site } = observation;
      const state =
        typeof trajectory === 'function'
          ? trajectory(epoch)
          : propagateKepler(trajectory.state, epoch.secondsSince(trajectory.epoch));
      const kinds = measuredKinds(observation);
      const predicted = predictMeasurements(state, this.observers[index], kinds);
      return kinds.map((kind) => {
        const difference = (observation[kind] as number) - predicted[kind];
        const onSky = skyFactor(observation, kind);
        const value = kind === 'ra' || kind === 'az' ? wrapAngle(difference) * onSky : difference;
        const sigma =
          statedSigma(observation, kind, noise) === undefined
            ? undefined
            : measurementSigma(observation, kind, noise) * onSky;
        return { index, epoch, site: site.id, kind, value, sigma };
      });
    });
  }
}
