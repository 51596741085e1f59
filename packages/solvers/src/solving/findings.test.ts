import { ARCSECOND, createTrack, type Track } from '@iod/astro';
import { solveGauss, solveLambert } from '@iod/solvers';
import { describe, expect, it } from 'vitest';
import { evenTimes, OPTICAL, ORBITS, RADAR, simulate, START } from '../testing/simulate.js';

const noise = { angle: ARCSECOND, range: 0.01 };
const edited = ({ observations }: Track, edit: (one: Track['observations'][number], n: number) => object) =>
  createTrack(
    'edited',
    observations.map((one, n) => ({ ...one, ...edit(one, n) })),
  );

describe.each([
  ['gauss', solveGauss, OPTICAL, [0, 1500, 3000]],
  ['lambert', solveLambert, RADAR, [0, 3000]],
] as const)('%s', (_, solve, kinds, fewest) => {
  it('is weak when the pass that it does not rest on is of another object', () => {
    const pass = (nu: number, times: number[]) =>
      simulate({ orbit: { ...ORBITS.meo, nu }, kinds, times, noise, dynamics: 'j2' }).track.observations;
    const withSecondAt = (nu: number) =>
      solve(createTrack('two', [...pass(5.8, evenTimes(3000, 7)), ...pass(nu, evenTimes(300, 3, 45_000))]), {
        noise,
      });
    expect(withSecondAt(5.8).status).toBe('ok');
    const { status, warnings } = withSecondAt(5.3);
    expect(status).toBe('weak');
    expect(warnings[0]).toContain(`${START.plus(45_000)} is far from it`);
  });

  it('says when nothing checks the orbit, and then doubts one that escapes', () => {
    const [closed, open] = [ORBITS.meo, ORBITS.hyperbolic].map((orbit) =>
      solve(simulate({ orbit, kinds, times: fewest }).track, { noise, dynamics: 'kepler' }),
    );
    expect([closed.status, open.status]).toEqual(['ok', 'weak']);
    expect(closed.warnings).toContainEqual(expect.stringContaining('nothing checks the site'));
    expect(open.warnings).toContainEqual(expect.stringContaining('hyperbolic (e = 1.50)'));
  });

  it('gives the time of a bad observation', () => {
    const { track } = simulate({ orbit: ORBITS.meo, kinds, times: evenTimes(3000, 11), noise });
    const bad = edited(track, (one, n) => (n === 3 ? { [kinds[1]]: one[kinds[1]]! + 2e-4 } : {}));
    expect(solve(bad, { noise }).warnings.join()).toContain(`the worst checked is at ${START.plus(900)}`);
  });
});
