import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { trackOf } from './cases.js';
import { PRINTED, TABLE_10, TABLE_11 } from './printed.js';

const file = new URL('../../../../../shared/reference/tao-armellin-cases.json', import.meta.url);
const { cases } = JSON.parse(readFileSync(file, 'utf8'));
const caseOf = (name: string) => cases.find(({ id }: { id: string }) => id === `armellin-${name}`);
const triangle = (rows: number[][]) => rows.map((row, n) => row.slice(0, n + 1));

describe.each(['A', 'B'] as const)('case %s', (name) => {
  const { paper, observations } = caseOf(name);

  test("the printed values are the paper's", () => {
    expect(PRINTED[name]).toEqual({
      covariance: { 1: triangle(paper.mee_covariance_order1), 6: triangle(paper.mee_covariance_order6) },
      errors: { 1: paper.errors_order1, 6: paper.errors_order6 },
    });
  });

  test("the track is the reference's", () => {
    const track = trackOf(name).observations;
    expect(track).toHaveLength(observations.length);
    track.forEach(({ epoch, ra, dec, range }, n) => {
      const { utc, ra_rad, dec_rad, range_km } = observations[n];
      expect(epoch.toISOString()).toBe(utc);
      expect([ra, dec]).toEqual([expect.closeTo(ra_rad, 6), expect.closeTo(dec_rad, 6)]);
      expect(range ?? 0).toBeCloseTo(range_km ?? 0, 3);
    });
  });
});

test("Tables 10 and 11 are the paper's", () => {
  const { paper } = caseOf('B');
  expect(TABLE_10).toEqual({ kepler: paper.mean_mee_kepler, aida: paper.mean_mee_aida });
  expect(TABLE_11).toEqual(triangle(paper.mee_covariance_aida));
});
