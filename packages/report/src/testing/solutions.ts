import { readFileSync } from 'node:fs';
import {
  DEGREE,
  Epoch,
  fromKeplerian,
  Site,
  type Observation,
  type OrbitDistribution,
  type Residual,
  type Solution,
} from '@iod/astro';
import { readSites, readTracks } from '@iod/formats';

export const epoch = Epoch.parse('2025-03-14T21:05:30Z');
export const site = new Site({ id: 'HILL', latitudeDeg: 47, longitudeDeg: 7, heightM: 900 });
export const after = (seconds: number) => epoch.plus(seconds);

export const orbit = (a: number, e: number, raanDeg = 90) =>
  fromKeplerian({ a, e, i: 30 * DEGREE, raan: raanDeg * DEGREE, argp: 1, nu: 0.1 });

/** A made-up distribution whose draws run evenly along a line of orbits. */
export function along(orbitAt: (share: number) => ReturnType<typeof orbit>): OrbitDistribution {
  return {
    epoch,
    state: orbitAt(0.5),
    confidence: 0.99,
    covariance: () => Array.from({ length: 6 }, () => [4, 4, 4, 4, 4, 4]),
    bounds: () => ({ a: [7990.0009, null], e: [0.09, 0.11], i: [0.5, 0.6], raan: [1, 2], u: [1, 1.2] }),
    sample: (count) => Array.from({ length: count }, (_, n) => orbitAt(n / count)),
    confidenceLevelOf: () => 0,
  };
}

/** Of range, one a second, given in metres. */
export function residuals(metres: number[], outliers: number[] = []): Residual[] {
  return metres.map((value, index) => ({
    index,
    epoch: after(index),
    site: site.id,
    kind: 'range',
    value: value / 1000,
    sigma: 0.002,
    isOutlier: outliers.includes(index),
  }));
}

export function solution(changes: Partial<Solution> = {}): Solution {
  return {
    track: '17',
    method: 'gauss',
    status: 'ok',
    distribution: along((share) => orbit(7900 + 200 * share, 0.09 + 0.02 * share)),
    alternatives: [],
    residuals: residuals([1, -7]),
    warnings: [],
    ...changes,
  };
}

export function track(measured: Partial<Observation>[]) {
  return { id: '17', observations: measured.map((one, n) => ({ epoch: after(n), site, ...one })) };
}

export function exampleTrack(file: string, id: string) {
  const read = (name: string) => readFileSync(new URL(`../../../../examples/${name}`, import.meta.url));
  const reading = readTracks(read(file), readSites(read('sites.csv'))).find((one) => one.id === id);
  if (reading?.status !== 'ok') throw new Error(`${file} has no track ${id}`);
  return reading.track;
}

/** The texts of a figure. */
export const textsOf = (svg: string) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text);

/** Its tick labels. */
export const ticksOf = (svg: string) =>
  textsOf(svg)
    .map((text) => Number(text.replace('−', '-')))
    .filter(Number.isFinite);
