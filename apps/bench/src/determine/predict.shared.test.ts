// The truth here is what the sensor went on to measure, which no model of ours made.

import { createTrack, type Observation } from '@iod/astro';
import { determineOrbit, predictSky, type SkyDirection } from '@iod/determine';
import { describe, expect, it } from 'vitest';
import { readRealCase } from './real.js';

const dot = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = ([a, b, c]: number[], [x, y, z]: number[]): number[] => [
  b * z - c * y,
  c * x - a * z,
  a * y - b * x,
];
const vectorOf = (around: number, above: number): number[] => [
  Math.cos(above) * Math.cos(around),
  Math.cos(above) * Math.sin(around),
  Math.sin(above),
];

/** By how often the outline is crossed on the way to a direction far from it. A patch may go right round the sky. */
function isInside(outline: readonly SkyDirection[], seen: Observation): boolean {
  const [around, above] = seen.ra === undefined ? (['az', 'el'] as const) : (['ra', 'dec'] as const);
  const [from, ...corners] = [seen, ...outline].map((each) => vectorOf(each[around], each[above]));
  const nearness = (way: number[]): number =>
    Math.max(...corners.map((corner) => Math.abs(dot(way, corner))));
  const ways = Array.from({ length: 50 }, (_, n) => vectorOf(2.4 * n, Math.asin(n / 50)));
  const to = ways.reduce((a, b) => (nearness(b) < nearness(a) ? b : a));
  const normal = cross(from, to);
  const crossings = corners.filter((a, n) => {
    const b = corners[(n + 1) % corners.length];
    const [sideA, sideB] = [dot(normal, a), dot(normal, b)];
    const meeting = a.map((x, k) => x * Math.abs(sideB) + b[k] * Math.abs(sideA));
    return sideA * sideB < 0 && dot(cross(from, meeting), normal) > 0 && dot(cross(meeting, to), normal) > 0;
  });
  return crossings.length % 2 === 1;
}

describe('the patch from the start of a real track', () => {
  it.each([
    ['gps04-two-nights-csv', 0.2, 'the next night'],
    ['noss23c-2pass-notruth-iod', 0.5, 'the next pass'],
    ['noss35a-14days-iod', 0.9, 'days later'],
    ['geos3-kaena-radar-csv', 0.4, 'the end of the pass'],
    ['w3b-gto-1h-radar-csv', 0.6, 'the end of the hour'],
  ])('of %s, from %d of its time, holds what was seen at %s', (name, share) => {
    const { track, options } = readRealCase(name);
    const [first, last] = [
      track.observations[0],
      track.observations.findLast(({ ra, az }) => (ra ?? az) !== undefined),
    ];
    const span = last.epoch.secondsSince(first.epoch);
    const early = track.observations.filter(({ epoch }) => epoch.secondsSince(first.epoch) <= share * span);
    const { distribution } = determineOrbit(createTrack(name, early), options);
    const { corrections, refraction } = options;
    const [{ patch }] = predictSky(distribution, {
      site: last.site,
      epochs: [last.epoch],
      corrections,
      refraction,
    });
    expect(isInside(patch.outline, last)).toBe(true);
    // One short pass leaves a band along the orbit, which is still a small part of the sphere.
    expect(patch.area / (4 * Math.PI)).toBeLessThan(0.05);
  });
});
