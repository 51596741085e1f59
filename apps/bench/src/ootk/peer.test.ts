// A comparison is fair only if the peer is called in its own frames, units and times.

import { ARCSECOND, DEGREE, Epoch, Site } from '@iod/astro';
import { simulate } from '@iod/simulate';
import { describe, expect, test } from 'vitest';
import { OWN } from './own.js';
import { PEERS } from './peer.js';
import { score } from './score.js';

const NOISE = { angle: ARCSECOND, range: 0.025 };
const site = new Site({ id: 'SITE', latitudeDeg: 28.3, longitudeDeg: -16.5, heightM: 2400 });

describe.each([
  ['optical', 'optical'],
  ['radar', 'range-radar'],
] as const)('with no noise, on a two-minute %s track', (name, kind) => {
  test.each([...PEERS[name], ...OWN[name]])('$name is within 5 m and 5 cm/s', (contender) => {
    const [{ track, truth }] = simulate({
      sensor: { kind, site, step: 10, maxArc: 120, arcPlacement: 'middle', corrections: 'none' },
      targets: [{ id: 'LEO', elements: { a: 7400, e: 0.01, i: 70 * DEGREE, raan: 1, argp: 2, nu: 3 } }],
      start: Epoch.parse('2021-06-01T00:00:00.250'),
      dynamics: /J2|solve/.test(contender.name) ? 'j2' : 'kepler',
    }).tracks;
    const { error } = score(contender, track, NOISE, truth.state).answer;
    expect(error.position).toBeLessThan(0.005);
    expect(error.velocity).toBeLessThan(5e-5);
  });
});
