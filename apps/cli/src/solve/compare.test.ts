import { expect, it } from 'vitest';
import { example, exampleText, iod, RADAR_FLAGS, scratchFile } from '../testing/run.js';

const truth = JSON.parse(exampleText('truth.json')).files['radar.tdm'].tracks.POLAR;
const FLAGS = [...RADAR_FLAGS, '--two-way', 'round-trip', '--method', 'lambert'];
const solve = (...flags: string[]) => iod('solve', example('radar.tdm'), ...FLAGS, ...flags);
const compared = async (...flags: string[]) => (await solve(...flags, '--json')).results()[0];
const shifted = (km: number) => [truth.epoch, ...truth.state.with(0, truth.state[0] + km)].join(',');

/** The element set under another name and number, with its node turned by some degrees. */
function variant(tle: string, name: string, number: number, turn: number) {
  const [, first, second] = tle.split('\n');
  const node = ((Number(second.slice(17, 25)) + turn) % 360).toFixed(4).padStart(8);
  const lines = [first, second.slice(0, 17) + node + second.slice(25)].map((line) => {
    const body = line.slice(0, 2) + number + line.slice(7, 68);
    return body + ([...body].reduce((sum, sign) => sum + (sign === '-' ? 1 : Number(sign) || 0), 0) % 10);
  });
  return `${name}\n${lines.join('\n')}\n`;
}

it('holds the true state and not one 20 km off, unless that is its own error', async () => {
  const { comparisons } = await compared('--compare', shifted(20), '--compare', truth.state.join(','));
  expect(comparisons).toMatchObject([
    { id: 'state 2', held: true },
    { id: 'state 1', held: false, position_difference_km: expect.closeTo(20, -0.5) },
  ]);
  expect((await compared('--compare', shifted(20), '--compare-sigma', '20km')).comparisons[0].held).toBe(
    true,
  );
  expect((await solve('--compare', shifted(20))).stdout).toContain('OUTSIDE the 99% region');
});

it('holds its own OPM', async () => {
  const opm = scratchFile('a.opm', (await solve('--format', 'opm')).stdout);
  expect((await compared('--compare', opm)).comparisons).toMatchObject([
    { confidence_level: expect.closeTo(0, 3) },
  ]);
});

it('finds the object in a catalogue, and always judges the one that has the name of the track', async () => {
  const tle = (await solve('--format', 'tle')).stdout;
  const decoys = Array.from({ length: 20 }, (_, n) =>
    variant(tle, n === 9 ? 'POLAR' : 'DECOY', 20_000 + n, n + 1),
  );
  const [without, whole] = [decoys, [...decoys, variant(tle, 'IT', 30_000, 0)]].map((sets) =>
    scratchFile('catalogue.tle', sets.join('')),
  );
  expect((await compared('--compare', whole)).comparisons).toMatchObject([
    { id: '30000', name: 'IT', held: true },
    { name: 'POLAR', held: false },
  ]);
  const { comparisons, warnings } = await compared('--compare', without);
  expect(comparisons.map(({ id }: { id: string }) => id).sort()).toEqual(['20000', '20009']);
  expect(warnings).toContain('none of the 20 orbits of the catalogue is held');
});

it('keeps the solution when the other orbit cannot be followed', async () => {
  expect(await compared('--compare', '2025-03-14T00:00:00Z,7000,0,0,0,1,0')).toMatchObject({
    status: 'ok',
    warnings: [expect.stringContaining('not compared with state')],
  });
});

it.each([
  ['--compare 1,2,3', 'TIME,X,Y,Z,VX,VY,VZ'],
  ['--compare absent.tle', 'cannot read absent.tle'],
  [`--compare ${example('sites.csv')}`, 'expected orbits'],
  ['--compare-sigma 1km', 'needs --compare'],
])('refuses %s', async (flags, message) => {
  const [flag, ...value] = flags.split(' ');
  expect(await solve(flag, value.join(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
