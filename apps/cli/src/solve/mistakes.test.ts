import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { example, exampleText, iod, OPTICAL_FLAGS, scratchFile } from '../testing/run.js';

const solve = (...args: string[]) => iod('solve', example('optical.csv'), ...args);

it.each([
  ['optical.csv', 'observations'],
  ['radar.tdm', 'observations'],
  ['sites.csv', 'sites'],
])('does not write results over a copy of %s', async (name, content) => {
  const out = scratchFile('data', exampleText(name));
  const { status, stderr } = await solve(...OPTICAL_FLAGS, '--out', out);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`holds ${content}`)]);
  expect(readFileSync(out, 'utf8')).toBe(exampleText(name));
});

it.each(['orbits.txt', 'orbits.json'])('writes over its own earlier results in %s', async (name) => {
  const out = scratchFile(name, '');
  await solve(...OPTICAL_FLAGS, '--out', out);
  expect((await solve(...OPTICAL_FLAGS, '--out', out, '--epoch', 'last')).status).toBe(0);
});

it('says that tracks of one name in two files are solved apart', async () => {
  const copy = scratchFile('optical.csv', exampleText('optical.csv'));
  const { results } = await solve(copy, ...OPTICAL_FLAGS, '--json');
  expect(results().map(({ warnings }) => warnings)).toEqual([[], [expect.stringContaining('solved apart')]]);
});

it('warns of a site above any mountain', async () => {
  const { stderr } = await solve(
    '--site',
    'HILL=46.88,7.47,95000',
    '--sigma-angle',
    '1arcsec',
    '--method',
    'gauss',
  );
  expect(stderr).toContain('"HILL" is 95000 m high');
});
