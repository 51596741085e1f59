import { DEGREE, Epoch, fromKeplerian, Site } from '@iod/astro';
import { observePass } from '@iod/simulate';
import { EXAMPLE_SITE, EXAMPLES } from '../examples.js';
import type { Answer, ExampleJob, Tell } from '../messages.js';
import { noiseOf } from './fields.js';
import { answerForTrack } from './orbit-answer.js';

const OBSERVATIONS = 11;

/** Simulates a pass of an ideal sensor, and solves it. */
export function solveExample({ example, noiseFactor, arc, order, seed }: ExampleJob, tell: Tell): Answer {
  tell({ kind: 'stage', stage: 'Simulating the track' });
  const { kind, epoch, elements, sigmas } = EXAMPLES[example];
  const [i, raan, argp, nu] = [elements.i, elements.raan, elements.argp, elements.nu].map(
    (angle) => angle * DEGREE,
  );
  const state = fromKeplerian({ ...elements, i, raan, argp, nu });
  const noise = noiseOf(sigmas, noiseFactor);
  const { track } = observePass(
    { id: 'simulated', target: 'simulated', epoch: Epoch.parse(epoch), state, samples: OBSERVATIONS },
    { sensor: { kind, site: new Site(EXAMPLE_SITE), step: arc / (OBSERVATIONS - 1), noise }, seed },
  );
  return answerForTrack(track, { noise, biases: 'none', order }, tell, { truth: state });
}
