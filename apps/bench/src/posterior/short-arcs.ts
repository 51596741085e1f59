// The three cases of Tao et al. (2020), Table 3, as seen from Xinglong.

import {
  ARCSECOND,
  DEGREE,
  Epoch,
  fromKeplerian,
  observerOf,
  predictMeasurements,
  propagateKepler,
  Site,
  type State,
  type Track,
} from '@iod/astro';
import type { SolveOptions } from '@iod/solvers';
import { seededNormals } from '@iod/solvers/internal';

const SITE = { id: 'Xinglong', latitudeDeg: 40.39593, longitudeDeg: 117.57454, heightM: 880 };
const POINTS = 31;

/** The elements are a (km), e, and i, Ω, ω, ν in degrees. The step is in seconds. */
export const SHORT_ARCS = [
  {
    name: 'LEO',
    utc: '2019-10-20T10:08:00Z',
    step: 1,
    arcsec: 3,
    elements: [7200.775, 0.0006, 98.28, 286.673, 165.998, 215.275],
  },
  {
    name: 'HEO',
    utc: '2019-10-20T22:00:00Z',
    step: 15,
    arcsec: 0.5,
    elements: [21561.225, 0.6931, 9.845, 141.786, 213.548, 191.574],
  },
  {
    name: 'GEO',
    utc: '2019-10-19T18:30:00Z',
    step: 30,
    arcsec: 0.5,
    elements: [42167.082, 0.0004, 0.074, 97.486, 118.357, 181.563],
  },
];

export interface ShortArc {
  readonly name: string;
  readonly truth: State;
  /** The ideal sensor and two-body motion, as in the paper. */
  readonly options: SolveOptions;
  readonly noisy: (seed: number) => Track;
}

export function shortArc({ name, utc, step, arcsec, elements }: (typeof SHORT_ARCS)[number]): ShortArc {
  const [a, e, ...degrees] = elements;
  const [i, raan, argp, nu] = degrees.map((angle) => angle * DEGREE);
  const truth = fromKeplerian({ a, e, i, raan, argp, nu });
  const [site, sigma] = [new Site(SITE), arcsec * ARCSECOND];
  const exact = Array.from({ length: POINTS }, (_, n) => {
    const epoch = Epoch.parse(utc).plus(n * step);
    const observer = observerOf({ epoch, site }, { corrections: 'none' });
    return { epoch, site, ...predictMeasurements(propagateKepler(truth, n * step), observer, ['ra', 'dec']) };
  });
  const noisy = (seed: number): Track => {
    const draw = seededNormals(seed);
    const observations = exact.map((each) => {
      const [x, y] = draw();
      return { ...each, ra: each.ra + (sigma * x) / Math.cos(each.dec), dec: each.dec + sigma * y };
    });
    return { id: name, observations };
  };
  const options = {
    noise: { angle: sigma },
    biases: 'none',
    corrections: 'none',
    dynamics: 'kepler',
  } as const;
  return { name, truth, options, noisy };
}
