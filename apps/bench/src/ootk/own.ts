// Our counterparts of ootk's methods. `determineOrbit` is run by the accuracy suite's own code.

import {
  lineOfSight,
  observerOf,
  positionFromRange,
  type Observation,
  type Observer,
  type Track,
  type Vec3,
} from '@iod/astro';
import { ifPossible } from '@iod/astro/internal';
import { gibbs, gooding, herrickGibbs, solveGooding, type FirstOrbit } from '@iod/classical';
import { solveLambert } from '@iod/solvers';
import { threeOf, type Contender } from './contender.js';

interface Look {
  readonly observation: Observation;
  readonly observer: Observer;
  readonly seconds: number;
}

/** A method in floats, on the three observations that ootk gets. Of several roots the first is taken. */
function inFloats(name: string, find: (looks: readonly Look[]) => readonly FirstOrbit[]): Contender {
  return {
    name: `iod: ${name}`,
    prepare({ observations }: Track) {
      const looks = threeOf(observations).map((observation) => ({
        observation,
        observer: observerOf(observation, { corrections: 'none' }),
        seconds: observation.epoch.secondsSince(observations[0].epoch),
      }));
      return () => find(looks)[0];
    },
  };
}

/** A solver, timed up to the bounds of its orbit set. */
function withBounds(solve: typeof solveLambert): Contender {
  return {
    name: `iod: ${solve.name}`,
    prepare: (track, noise) => () =>
      ifPossible(() => {
        const { distribution, status } = solve(track, { noise, biases: 'none', corrections: 'none' });
        distribution.bounds();
        return { state: distribution.state, seconds: 0, isWeak: status === 'weak' };
      }),
  };
}

const positionOf = ({ observation, observer }: Look): Vec3 =>
  positionFromRange(observation, observer).position;

/** Our methods for each kind of track. */
export const OWN = {
  optical: [
    withBounds(solveGooding),
    inFloats('gooding', (looks) =>
      gooding(
        looks.map(({ observation, observer, seconds }) => ({
          site: observer.receiver.position,
          sight: lineOfSight(observation, observer),
          seconds,
        })),
      ),
    ),
  ],
  radar: [
    withBounds(solveLambert),
    inFloats('gibbs', (looks) =>
      gibbs(looks.map(positionOf)).map((state) => ({ state, seconds: looks[1].seconds })),
    ),
    inFloats('herrickGibbs', (looks) =>
      herrickGibbs(looks.map((look) => ({ position: positionOf(look), seconds: look.seconds }))),
    ),
  ],
};
