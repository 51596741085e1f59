import { toKeplerian, type Track } from '@iod/astro';
import { writeTracksCsv } from '@iod/formats';
import { gravesLikeRadar, simulate } from '@iod/simulate';
import { describe, expect, it } from 'vitest';
import { example, holds, iod, OPTICAL_FLAGS, scratchFile } from '../testing/run.js';

const [{ track, truth }] = simulate({ sensor: gravesLikeRadar(1), maxPasses: 1, seed: 1 }).tracks;
const SITES = ['--site', 'RX=44.071,5.535,900', '--site', 'TX=47.348,5.515,200'];
const SIGMAS = ['--sigma-angle', '0.01deg', '--sigma-range-rate', '0.1m/s'];

async function solve(pass: Track, ...flags: string[]) {
  const file = scratchFile('pass.csv', writeTracksCsv([pass]));
  return (await iod('solve', file, ...SITES, ...flags, '--json')).results()[0];
}

describe('a Doppler radar pass', () => {
  it('is solved by DAIOD unless told otherwise', async () => {
    const result = await solve(track, ...SIGMAS);
    expect(result).toMatchObject({ status: 'ok', method: 'daiod', warnings: [] });
    expect(holds(result.bounds.a_km, toKeplerian(truth.state).a)).toBe(true);
    expect(await solve(track, ...SIGMAS, '--method', 'daiod')).toEqual(result);
  });

  it.each(['--regress', '--regress-order 5', '--preset losacco', '--bias-range-rate 5m/s'])(
    'has other bounds with %s',
    async (flags) => {
      const [usual, result] = [
        await solve(track, ...SIGMAS),
        await solve(track, ...SIGMAS, ...flags.split(' ')),
      ];
      expect(result.bounds).not.toEqual(usual.bounds);
      expect(holds(result.bounds.a_km, toKeplerian(truth.state).a)).toBe(true);
    },
  );

  it("needs a third observation only for the paper's scan", async () => {
    const ends = { ...track, observations: [track.observations[0], track.observations.at(-1)!] };
    const [usual, scanned] = [
      await solve(ends, ...SIGMAS),
      await solve(ends, ...SIGMAS, '--range-start', 'scan'),
    ];
    expect(usual.status).toBe('ok');
    expect(scanned.error).toContain('at 3 different times');
  });

  it('asks for the sigma of range rate', async () => {
    expect((await solve(track, '--sigma-angle', '0.01deg')).error).toContain('--sigma-range-rate');
  });
});

it('warns that another method ignores --regress', async () => {
  const { results } = await iod('solve', example('optical.csv'), ...OPTICAL_FLAGS, '--regress', '--json');
  expect(results()[0].warnings).toContain('gauss ignores --regress, which only daiod takes');
});
