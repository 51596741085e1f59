import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { progressLine } from '../io/progress.js';
import {
  example,
  exampleText,
  iod,
  OPTICAL_FLAGS,
  RADAR_FLAGS,
  scratchFile,
  scratchFolder,
} from '../testing/run.js';

const FLAGS = [...RADAR_FLAGS, '--method', 'lambert', '--two-way', 'round-trip'];
const pass = (name: string) => exampleText('radar.tdm').replaceAll('POLAR', name);
const UNSOLVABLE = 'track,time,site,range_km\nblind,2025-03-14T21:00:00Z,HILL,900\n';

function folderOf(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

describe('a folder', () => {
  it('is read to any depth, in the natural order of names, without the files of the run itself', async () => {
    const folder = folderOf({
      'pass10.tdm': pass('C'),
      'pass2.tdm': pass('B'),
      'dusk/pass': pass('A'),
      '.hidden': 'x',
      'README.txt': 'x',
      'sites.csv': exampleText('sites.csv'),
      'orbits.txt': 'old',
    });
    if (process.platform !== 'win32') symlinkSync(folder, join(folder, 'dusk', 'loop'));
    const out = join(folder, 'orbits.txt');
    const { status, stderr } = await iod(
      'solve',
      folder,
      ...FLAGS,
      '--sites',
      join(folder, 'sites.csv'),
      '--out',
      out,
    );
    expect([status, stderr]).toEqual([
      0,
      `iod: skipped, as not named like observations: ${join(folder, 'README.txt')}\n`,
    ]);
    expect(
      readFileSync(out, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([{ track: 'A', file: join(folder, 'dusk', 'pass') }, { track: 'B' }, { track: 'C' }]);
  });

  it('loses only its bad files and tracks', async () => {
    const folder = folderOf({ 'a.csv': 'nonsense', 'b.csv': UNSOLVABLE, 'c.tdm': pass('C') });
    const { status, stderr, results } = await iod('solve', folder, ...FLAGS, '--json');
    expect([status, results().map((result) => result.status)]).toEqual([2, ['failed', 'ok']]);
    expect(stderr).toContain('a.csv');
  });

  it('is a mistake if it is empty', async () => {
    expect(await iod('solve', scratchFolder(), ...FLAGS)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('holds no files of observations'),
    });
  });
});

describe('--format', () => {
  const night = () => folderOf({ 'a.tdm': pass('A'), 'b.csv': UNSOLVABLE, 'c.tdm': pass('C') });

  it.each([
    ['orbits.csv', /^track,status,.*\nA,ok,.*iod \d.*sigma-range.*\nblind,failed,.*\nC,ok,.*\n$/],
    ['orbits.opm', /^CCSDS_OPM_VERS[^]*iod \d[^]*sigma-range[^]*\nCCSDS_OPM_VERS/],
    ['orbits.xml', /^<\?xml[^]*<ndm[^]*<opm[^]*<opm[^]*<\/ndm>\n$/],
    ['orbits.tle', /^A.*\n1 .{67}\n2 .{67}\nC.*\n1 .{67}\n2 .{67}\n$/],
  ])('follows from --out %s, which a second run may replace', async (name, form) => {
    const [folder, out] = [night(), join(scratchFolder(), name)];
    for (const _ of [1, 2]) {
      const { status, stderr } = await iod('solve', folder, ...FLAGS, '--out', out);
      expect([status, stderr], `run ${_}`).toEqual([1, expect.stringContaining('track blind: ')]);
    }
    expect(readFileSync(out, 'utf8')).toMatch(form);
  });

  it('warns that several OPMs in one KVN file are not standard', async () => {
    const noteOf = async (input: string) => (await iod('solve', input, ...FLAGS, '--format', 'opm')).stderr;
    expect(await noteOf(night())).toContain('--format opm-xml');
    expect(await noteOf(scratchFile('a.tdm', pass('A')))).toBe('');
  });

  it('does not put JSON in place of a catalogue', async () => {
    const input = scratchFile('a.tdm', pass('A'));
    const out = scratchFile('catalogue.txt', (await iod('solve', input, ...FLAGS, '--format', 'tle')).stdout);
    expect((await iod('solve', input, ...FLAGS, '--out', out)).stderr).toContain('holds orbits');
  });
});

it('says in each result what made it', async () => {
  const { results } = await iod(
    'solve',
    scratchFile('a.tdm', pass('A')),
    ...FLAGS,
    '--no-bias',
    '--jobs',
    '1',
    '--json',
  );
  expect(results()[0].provenance).toEqual({
    version: `iod ${(await iod('--version')).stdout.trim()}`,
    settings: {
      'sigma-angle': '0.02deg',
      'sigma-range': '25m',
      'no-bias': true,
      method: 'lambert',
      'two-way': 'round-trip',
      confidence: '0.99',
      epoch: 'first',
      site: ['HILL=46.88,7.47,950'],
    },
  });
});

it('does not replace earlier results with failures alone', async () => {
  const out = scratchFile('orbits.json', 'old');
  const { status, stderr } = await iod('solve', scratchFile('b.csv', UNSOLVABLE), ...FLAGS, '--out', out);
  expect([status, readFileSync(out, 'utf8')]).toEqual([1, 'old']);
  expect(stderr).toContain('nothing is saved');
});

function useTerminal() {
  const [{ isTTY }, { TERM }] = [process.stderr, process.env];
  onTestFinished(() => void [Object.assign(process.stderr, { isTTY }), Object.assign(process.env, { TERM })]);
  process.stderr.isTTY = true;
  process.env.TERM = 'xterm';
}

it('tells a person at a terminal how many of the saved results are weak', async () => {
  useTerminal();
  const out = scratchFile('orbits.json', '');
  const solve = ['solve', example('survey.csv'), ...OPTICAL_FLAGS, '--method', 'gauss', '--out', out];
  const onward = (name: string, ...flags: string[]) => [...flags, out, '--out', `${out}.${name}`];
  for (const command of [
    solve,
    [...solve, '--resume'],
    onward('csv', 'convert'),
    onward('txt', 'predict', '--at', '+1s'),
    onward('oem', 'propagate', '--to', '+1s', '--dynamics', 'kepler'),
  ])
    expect((await iod(...command)).stderr).toMatch(/iod: saved to .*: 2 ok, 1 weak\n$/);
});

describe('the progress bar', () => {
  it('is drawn on a terminal, and erased at the end', async () => {
    useTerminal();
    const { stderr } = await iod('solve', folderOf({ a: pass('A'), b: pass('B') }), ...FLAGS, '--json');
    expect(stderr).toBe('\r\x1b[K[############............]  50% 1 track\r\x1b[K');

    const saved = await iod('solve', scratchFile('a', pass('A')), ...FLAGS, '--out', '-');
    const moved = await iod(
      'propagate',
      scratchFile('orbits', saved.stdout.repeat(2)),
      '--to',
      '+1s',
      '--json',
    );
    expect(moved.stderr).toBe(stderr);
  });

  it('says what it knows', () => {
    expect(progressLine({ tracks: 7, failures: 0 })).toBe('7 tracks');
    expect(progressLine({ tracks: 70, failures: 2, share: 0.25, secondsLeft: 300 })).toBe(
      '[######..................]  25% 70 tracks, 2 failed, 5 min left',
    );
  });
});
