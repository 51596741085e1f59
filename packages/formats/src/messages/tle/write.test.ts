import { DEGREE, Epoch, FrameTransform, fromKeplerian, OrbitError, type State } from '@iod/astro';
import { propagate, twoline2satrec } from 'satellite.js';
import { expect, it } from 'vitest';
import { readOrbits, writeResult } from '../../index.js';
import { epoch, solution } from '../../results/testing/solution.js';

const orbit = (a: number, e: number, i: number) =>
  fromKeplerian({ a, e, i: i * DEGREE, raan: 4, argp: 2, nu: 5 });
const write = (state: State, at = epoch) => writeResult('tle', solution({}, { state, epoch: at }));

/** The distances (km, km/s) at which satellite.js puts the text from the state. */
function missOf(text: string, state: State, at: Epoch) {
  const [, first, second] = text.split('\n');
  const reached = propagate(twoline2satrec(first, second), new Date(at.toISOString()));
  const wanted = new FrameTransform({ from: 'GCRF', to: 'TEME', epoch: at }).state(state);
  return (['position', 'velocity'] as const).map((part) =>
    Math.hypot(...Object.values(reached?.[part] ?? [NaN]).map((value, axis) => value - wanted[part][axis])),
  );
}

it.each([
  ['circular', 6800, 0, 51.6],
  ['equatorial', 7000, 0, 0],
  ['sun-synchronous', 7100, 0.001, 98],
  ['retrograde', 7500, 0.05, 144],
  ['retrograde equatorial', 7500, 0.01, 180],
  ['at the edge of deep space', 12_254, 0.001, 30],
  ['half a day', 26_560, 0.01, 55],
  ['Molniya', 26_560, 0.72, 63.4],
  ['transfer', 24_400, 0.73, 7],
  ['geostationary', 42_164, 0.0002, 0.05],
])('satellite.js takes the TLE back to the solution: %s', (_, a, e, i) => {
  const state = orbit(a, e, i);
  const { text, notes } = write(state);
  const [position, velocity] = missOf(text, state, epoch);
  // The columns hold angles to 1.7e-6 rad.
  expect(position).toBeLessThan(5e-6 * a);
  expect(velocity).toBeLessThan(5e-5);
  // satellite.js rounds the time to 40 µs, which is 0.3 m.
  expect(Math.abs(Number(/is (\S+) m and/.exec(notes[0])?.[1]) - 1000 * position)).toBeLessThan(1);
  expect(text).toMatch(/^17\n1 .{67}\n2 .{67}\n$/);
  expect(readOrbits(text).warnings).toEqual([]);
});

it.each(['2024-12-31T23:59:59.9999Z', '2016-12-31T18:00:00Z', '1999-01-01T00:00:00Z'])(
  'states the epoch %s',
  (time) => {
    const [state, at] = [orbit(7000, 0.01, 50), Epoch.parse(time)];
    const { text } = write(state, at);
    expect(missOf(text, state, at)[0]).toBeLessThan(0.03);
    expect(Math.abs(readOrbits(text).orbits[0].epoch.secondsSince(at))).toBeLessThan(0.001);
  },
);

it.each([
  [orbit(-20_000, 1.5, 20), epoch, 'it is open'],
  [orbit(7000, 0.2, 20), epoch, '778 km under the ground'],
  [orbit(7000, 0, 20), Epoch.parse('2057-01-01'), '1957 to 2056'],
  [orbit(3e6, 0.9, 180), epoch, 'cannot hold this orbit: it is out of the range of SGP4'],
  [orbit(150_000, 0.9, 180), epoch, 'the nearest that SGP4'],
])('refuses what a TLE cannot hold (%#)', (state, at, reason) => {
  expect(() => write(state, at)).toThrow(OrbitError);
  expect(() => write(state, at)).toThrow(reason);
});

it.each([
  ['25544', '25544\n1 25544U'],
  ['115544', '115544\n1 B5544U'],
  ['17', '17\n1 99997U'],
  ['1 é\n2', 'TRACK 1 e\\u000a2\n1 99997U'],
])('names and numbers the track %j', (track, start) => {
  expect(writeResult('tle', solution({ track }), { index: 2 }).text.slice(0, start.length)).toBe(start);
});
