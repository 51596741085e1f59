import { toKeplerian } from '@iod/astro';
import { writeTracks } from '@iod/formats';
import { gravesLikeRadar, simulate } from '@iod/simulate';
import { expect, it } from 'vitest';
import { holds, iod, scratchFile } from '../testing/run.js';

it('solves a bistatic pass by Doppler integration', async () => {
  const [{ track, truth }] = simulate({ sensor: gravesLikeRadar(1), maxPasses: 1, seed: 1 }).tracks;
  const flags = [
    ...['--site', 'RX=44.071,5.535,900', '--site', 'TX=47.348,5.515,200'],
    ...['--sigma-angle', '0.01deg', '--sigma-range-rate', '0.1m/s', '--method', 'doppler-integration'],
  ];
  const { stdout } = await iod(
    'solve',
    scratchFile('pass.csv', writeTracks('csv', [track])),
    ...flags,
    '--json',
  );
  const result = JSON.parse(stdout);
  expect(result).toMatchObject({ status: 'ok', method: 'doppler-integration', warnings: [] });
  expect(holds(result.bounds.a_km, toKeplerian(truth.state).a)).toBe(true);
});
