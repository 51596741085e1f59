import { DEGREE, toKeplerian, type Track } from '@iod/astro';
import { writeTracks } from '@iod/formats';
import { gravesLikeRadar, simulate } from '@iod/simulate';
import { describe, expect, it } from 'vitest';
import { holds, iod, scratchFile } from '../testing/run.js';

const [{ track, truth }] = simulate({ sensor: gravesLikeRadar(1), maxPasses: 1, seed: 1 }).tracks;
const SITES = ['--site', 'RX=44.071,5.535,900', '--site', 'TX=47.348,5.515,200'];
const SIGMAS = ['--sigma-angle', '0.01deg', '--sigma-range-rate', '0.1m/s', '--method', 'daiod'];

async function solve(pass: Track, ...flags: string[]) {
  const file = scratchFile('pass.csv', writeTracks('csv', [pass]));
  return (await iod('solve', file, ...SITES, ...flags, '--json')).results()[0];
}

describe('a Doppler radar pass', () => {
  it('is solved by DAIOD, which its own flags imply', async () => {
    const result = await solve(track, ...SIGMAS);
    expect(result).toMatchObject({ status: 'ok', method: 'daiod', warnings: [] });
    expect(holds(result.bounds.a_km, toKeplerian(truth.state).a)).toBe(true);
    expect(await solve(track, ...SIGMAS.slice(0, 4), '--regress')).toEqual(
      await solve(track, ...SIGMAS, '--regress'),
    );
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

  it('warns of a site that may be its forgotten transmitter', async () => {
    const observations = track.observations.map((one) => ({ ...one, transmitter: undefined }));
    const result = await solve({ ...track, observations }, ...SIGMAS);
    expect(JSON.stringify(result)).toContain('if it is the transmitter');
  });

  it('names a reversed sign in a TDM that leaves the two-way convention open', async () => {
    const rows = track.observations.flatMap(({ epoch, az, el, rangeRate }) =>
      Object.entries({
        ANGLE_1: az! / DEGREE,
        ANGLE_2: el! / DEGREE,
        DOPPLER_INSTANTANEOUS: -rangeRate!,
      }).map(([key, value]) => `${key} = ${epoch.toISOString().slice(0, -1)} ${value}`),
    );
    const head = `CCSDS_TDM_VERS = 2.0
CREATION_DATE = 2025-03-14T12:00:00
ORIGINATOR = TEST
META_START
TIME_SYSTEM = UTC
PARTICIPANT_1 = TX
PARTICIPANT_2 = SAT
PARTICIPANT_3 = RX
MODE = SEQUENTIAL
PATH = 1,2,3
ANGLE_TYPE = AZEL
META_STOP
DATA_START`;
    const file = scratchFile('pass.tdm', [head, ...rows, 'DATA_STOP\n'].join('\n'));
    const [{ error }] = (await iod('solve', file, ...SITES, ...SIGMAS, '--json')).results();
    expect(error).toMatch(/--two-way.*multiplied by -1\./);
  });

  it('asks for the sigma of range rate', async () => {
    expect((await solve(track, '--sigma-angle', '0.01deg', '--method', 'daiod')).error).toContain(
      '--sigma-range-rate',
    );
  });
});
