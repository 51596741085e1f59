import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  example,
  exampleText,
  iod,
  OPTICAL_FLAGS,
  scratchFile,
  scratchFolder,
  spawnIod,
} from '../testing/run.js';

const FLAGS = [...OPTICAL_FLAGS, '--method', 'gauss'];
const ONE = [example('optical.csv'), ...FLAGS];
const read = (path: string) => readFileSync(path, 'utf8');
const rowsOf = (page: string) =>
  [...page.matchAll(/<tr class="(\w+)"><th scope="row">([^<]*)/g)].map(([, ...row]) => row);

/** The survey's tracks with these names. `lone` is one observation, which Gauss's method cannot solve. */
function survey(...ids: string[]) {
  const [heading, ...rows] = exampleText('survey.csv')
    .split('\n')
    .filter((line) => !line.startsWith('#'));
  const all = [...rows, rows[0].replace('low', 'lone')];
  return scratchFile(
    'survey.csv',
    [heading, ...all.filter((row) => ids.includes(row.split(',')[0])), ''].join('\n'),
  );
}

function fixTime() {
  vi.stubEnv('SOURCE_DATE_EPOCH', '1700000000');
  onTestFinished(() => void vi.unstubAllEnvs());
}

describe('iod solve --report', () => {
  it('writes the page of one track, and changes no result', async () => {
    const report = join(scratchFolder(), 'out.html');
    const run = await iod('solve', ...ONE, '--json', '--report', report);
    expect(run.status).toBe(0);
    expect(run.stdout).toBe((await iod('solve', ...ONE, '--json')).stdout);
    const page = read(report);
    expect(page).toContain(`>${run.results()[0].elements.a_km.toFixed(3)}<`);
    expect(page).toContain('<dt>sigma-angle</dt><dd>1arcsec</dd>');
    expect(page.match(/role="img"/g)).toHaveLength(6);
    expect(readdirSync(dirname(report))).toEqual(['out.html']);
  });

  it('replaces an earlier page with that of a failure', async () => {
    const report = scratchFile('out.html', '<!doctype html>earlier');
    expect((await iod('solve', survey('lone'), ...FLAGS, '--report', report)).status).toBe(1);
    expect(read(report)).toContain('No orbit: too few observations');
  });

  it('puts failures first, and names the files that could not be read', async () => {
    const report = join(scratchFolder(), 'out.html');
    const run = await iod('solve', survey('low', 'lone'), 'absent.csv', ...FLAGS, '--report', report);
    expect(run.status).toBe(2);
    expect(rowsOf(read(report))).toEqual([
      ['failed', 'lone'],
      ['ok', 'low'],
    ]);
    expect(read(report)).toMatch(/Missing from this report.*absent\.csv/);
  });

  it.each([[['low']], [['low', 'transfer', 'lone']]])('is the same after --resume, for %j', async (ids) => {
    fixTime();
    const [out, report] = ['out.json', 'out.html'].map((name) => join(scratchFolder(), name));
    const args = ['solve', survey(...ids), ...FLAGS, '--out', out, '--report', report];
    await iod(...args);
    const whole = read(report);
    writeFileSync(`${out}.partial`, `${read(out).split('\n')[0]}\n`);
    for (const path of [out, report]) rmSync(path);
    expect((await iod(...args, '--resume')).stderr).toContain('going on after the 1 track');
    expect(read(report)).toBe(whole);
  });

  it('is the same from workers', async () => {
    fixTime();
    const report = join(scratchFolder(), 'out.html');
    const args = [
      'solve',
      survey('low', 'transfer', 'lone'),
      ...FLAGS,
      '--format',
      'csv',
      '--report',
      report,
    ];
    await iod(...args, '--jobs', '1');
    const alone = read(report);
    rmSync(report);
    expect(spawnIod([...args, '--jobs', '2']).status).toBe(1);
    expect(read(report)).toBe(alone);
  });

  it('replaces neither an input nor any file that is no page', async () => {
    const input = scratchFile('pass.html', exampleText('optical.csv'));
    const folder = dirname(input);
    symlinkSync(input, join(folder, 'link.html'));
    for (const [args, words] of [
      [[input, '--report', input], 'is also an input'],
      [[input, '--report', join(folder, 'link.html')], 'is also an input'],
      [[example('optical.csv'), '--report', input], 'which is not HTML'],
      [[input, '--report', join(folder, 'x'), '--out', `${folder}/./x`], 'would both go to'],
      [[input, '--report', '-'], 'would both go to standard output'],
      [[input, '--report', join(folder, 'absent', 'out.html')], 'cannot write'],
    ] as const) {
      expect(await iod('solve', ...args, ...FLAGS)).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(words),
      });
    }
    expect(read(input)).toBe(exampleText('optical.csv'));
    expect(readdirSync(folder).sort()).toEqual(['link.html', 'pass.html']);
  });

  it('leaves an earlier page alone if no track is read', async () => {
    const report = scratchFile('out.html', '<!doctype html>earlier');
    expect((await iod('solve', 'absent.csv', ...FLAGS, '--report', report)).stderr).toContain(
      'no report is written',
    );
    expect(read(report)).toBe('<!doctype html>earlier');
  });
});
