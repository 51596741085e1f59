// The method of @iod/kinematic, which needs only one observation.

import { DEGREE } from '@iod/astro';
import type { Heading, Hints } from '@iod/kinematic';
import { Option } from 'commander';
import { ANGLE, type Dimension, signed } from '../../options/quantities.js';
import { refuse } from '../../options/values.js';
import { RADAR_FLAGS } from './kinematic-radar.js';
import type { FlagGroup, Method } from './method.js';

export { RADAR_FLAGS };

const BEARINGS = ['north', 'east', 'south', 'west'] as const;
const ANGLE_RATE: Dimension = {
  units: Object.fromEntries(Object.entries(ANGLE.units).map(([name, size]) => [`${name}/s`, size])),
  example: '-0.35deg/s',
};

function heading(text: string): Heading {
  const word = text.trim().toLowerCase();
  if (!/^[a-z]*$/.test(word)) {
    const azimuth = signed({ ...ANGLE, example: '350deg' })(text);
    if (Math.abs(azimuth) <= 360 * DEGREE) return azimuth;
  }
  return (
    BEARINGS.find((name) => name === word) ??
    refuse(`Expected ${BEARINGS.join(', ')}, or an azimuth within 360deg, such as 350deg.`)
  );
}

/** What chooses between the two roots of a lone observation. */
export const HINT_FLAGS: FlagGroup<Hints> = {
  title: 'Which of two mirror-image orbits',
  options: [
    new Option(
      '--heading <direction>',
      `of the motion over the ground: ${BEARINGS.join(', ')}, or an azimuth such as 350deg`,
    ).argParser(heading),
    new Option(
      '--azimuth-rate <value>',
      `of the antenna, positive clockwise, such as ${ANGLE_RATE.example}`,
    ).argParser(signed(ANGLE_RATE)),
  ],
  optionsOf: ({ heading, azimuthRate }): Hints => ({ heading, azimuthRate }),
};

export const KINEMATIC_METHODS: readonly Method[] = [
  {
    name: 'kinematic',
    summary: 'from angles, range and three derivatives at one time',
    flags: [RADAR_FLAGS, HINT_FLAGS],
    load: async () => (await import('@iod/kinematic')).solveKinematic,
  },
];
