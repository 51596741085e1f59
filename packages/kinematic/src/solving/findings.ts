// What the user must be told of this method's geometry. The findings that all methods share are in solvers.

import { DEGREE, lineOfSight } from '@iod/astro';
import { rotate } from '@iod/astro/internal';
import type { Finding, Sighting } from '@iod/solvers/internal';
import type { Branch } from './branch.js';
import { headingOf } from './hints.js';

// Within these angles of the singular cases, the VDOP is some five times its best.
const NEAR_FOLD = 10 * DEGREE;
const NEAR_ZENITH = 85 * DEGREE;
// Noise alone goes this many sigmas past the fold once in 30,000 times.
const BEYOND_NOISE = 4;

/** @param kept The branches of the set, the estimate first. */
export function geometryFindings(kept: readonly Branch[], { observation, observer }: Sighting): Finding[] {
  const [{ margin, regime, angle, circle }] = kept;
  const findings: Finding[] = [];
  const note = (applies: boolean, doubt: Finding['doubt'], warning: string): void => {
    if (applies) findings.push({ doubt, warning });
  };
  const elevation = Math.asin(Math.min(1, rotate(observer.horizon, lineOfSight(observation, observer))[2]));
  const isHigh = elevation > NEAR_ZENITH;
  const isMoving = circle.squaredRadius.value > 0;
  const isImpossible = margin < -BEYOND_NOISE && !(isHigh && isMoving);
  note(
    isHigh,
    0,
    `The object is ${(90 - elevation / DEGREE).toFixed(1)}° from the zenith, where the jerk says little of its direction`,
  );
  note(
    isImpossible,
    2,
    `The roots are imaginary, by ${(-margin).toPrecision(2)}σ: no free fall has this range ${isMoving ? 'jerk' : 'acceleration'}. ` +
      'Check the signs and units of the range derivatives, their sigmas, and whether they are one-way',
  );
  note(
    margin <= 0 && !isImpossible,
    1,
    'Noise makes the two roots imaginary, and the estimate is the real orbit nearest to them',
  );
  note(
    isMoving && !isImpossible && !isHigh && regime !== 'open' && Math.abs(angle) < NEAR_FOLD,
    0,
    "The geometry is nearly coplanar (the site is near the orbit's plane), so that plane is poorly fixed. " +
      'An observation nearer the top of the pass would be better',
  );
  note(
    regime === 'open' && !isImpossible && !isHigh,
    0,
    'The range jerk and acceleration are too noisy, for this geometry, to give the direction of motion',
  );
  if (kept.length > 1 && regime !== 'open') {
    const headings = kept.map(({ state }) => `${(headingOf(state, observer.epoch) / DEGREE).toFixed(0)}°`);
    note(
      true,
      1,
      `The two roots are mirror images, with headings of ${headings[0]} (the estimate) and ${headings[1]}. ` +
        'A heading, the rate of azimuth, or angles some seconds earlier or later would choose',
    );
  }
  return findings;
}
