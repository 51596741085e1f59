import { IodError } from '@iod/astro';
import { findPasses } from './passes/find-passes.js';
import type { Scenario } from './passes/scenario.js';
import { observePass, type SimulatedTrack } from './tracks/observe-pass.js';

/** The tracks of a scenario in time order, and what the user should know about them. */
export interface Simulation {
  readonly tracks: readonly SimulatedTrack[];
  /** They name any target or track that was left out. */
  readonly warnings: readonly string[];
}

/** Finds a scenario's passes and observes each. Throws `SimulationError` as `findPasses` does. */
export function simulate(scenario: Scenario): Simulation {
  const { passes, warnings } = findPasses(scenario);
  const tracks = passes.flatMap((pass) => {
    try {
      return [observePass(pass, scenario)];
    } catch (error) {
      if (!(error instanceof IodError)) throw error;
      // Errors that make a range negative, for one, spoil only their own track.
      warnings.push(`A pass of ${pass.target} is left out. ${error.message}`);
      return [];
    }
  });
  return { tracks, warnings };
}
