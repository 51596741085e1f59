// These tests run the built program, so they need `pnpm build` first.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  example,
  exampleText,
  holds,
  OPTICAL_FLAGS,
  PROGRAM,
  RADAR_FLAGS,
  ROOT,
  scratchFile,
  scratchFolder,
  SITES,
  spawnIod,
} from './testing/run.js';

const truths = JSON.parse(exampleText('truth.json')).files;

it.each(Object.keys(truths))('bounds the true orbits of %s', (file) => {
  const { flags, tracks } = truths[file];
  const { status, stderr, results } = spawnIod([
    'solve',
    example(file),
    ...SITES,
    ...flags.split(' '),
    '--json',
  ]);
  expect([status, stderr]).toEqual([0, '']);
  expect(results().map(({ track }) => track)).toEqual(Object.keys(tracks));
  for (const { track, status, epoch, bounds } of results()) {
    expect([status, epoch]).toEqual([track === 'glimpse' ? 'weak' : 'ok', tracks[track].epoch]);
    for (const key of ['a_km', 'e', 'i_deg', 'raan_deg', 'u_deg']) {
      expect(holds(bounds[key], tracks[track].elements[key]), `${track} ${key}`).toBe(true);
    }
  }
});

it('prints a summary for the example script', () => {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { status, stdout, stderr } = spawnIod(scripts.example.split('main.js ')[1].split(' '));
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(
    /^Track optical: ok, method fit.*\n[^]*semi-major axis \(km\) +26\d{3}\.[^]*Residuals/,
  );
});

it('reads standard input, and answers alike and in order for any number of jobs', () => {
  const input = `${exampleText('survey.csv').replace('\nlow', '\nbad,noon,HILL,1,2\nlow')}`;
  const [one, two] = ['1', '2'].map((jobs) =>
    spawnIod(['solve', '-', ...OPTICAL_FLAGS, '--json', '--samples', '2', '--jobs', jobs], input),
  );
  expect(one.results().map(({ status }) => status)).toEqual(['failed', 'ok', 'ok', 'weak']);
  expect(one.stderr).toContain('stdin, line 3: expected a time');
  expect([two.status, two.stdout, two.stderr]).toEqual([1, one.stdout, one.stderr]);
});

it('propagates alike and in order for any number of jobs', () => {
  const saved = spawnIod([
    'solve',
    example('optical.csv'),
    ...OPTICAL_FLAGS,
    '--method',
    'gauss',
    '--out',
    '-',
  ]);
  const input = `${saved.stdout}{"track":"torn",\n${saved.stdout.replace('optical', 'again')}`;
  const [one, two] = ['1', '2'].map((jobs) =>
    spawnIod(['propagate', '-', '--to', '+10min', '--json', '--jobs', jobs], input),
  );
  expect(one.results()).toMatchObject([
    { track: 'optical', epoch: '2025-03-14T21:10:00.000Z' },
    { track: 'torn', status: 'failed' },
    { track: 'again', status: 'ok' },
  ]);
  expect([two.status, two.stdout, two.stderr]).toEqual([1, one.stdout, one.stderr]);
});

it('exits with 2 and one line for a mistake', () => {
  expect(spawnIod(['solve', 'absent.csv', ...OPTICAL_FLAGS])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: 'iod: cannot read absent.csv: no such file or directory\n',
  });
});

it('stops quietly when its reader has gone', async () => {
  const child = spawn(process.execPath, [PROGRAM, 'solve', example('survey.csv'), ...OPTICAL_FLAGS]);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([status, stderr.join('')]).toEqual([0, '']);
});

it.skipIf(process.platform === 'win32').each([
  ['SIGINT', '2'],
  ['SIGKILL', '1'],
] as const)('keeps the old output and whole lines after %s, and resumes', async (signal, jobs) => {
  const out = scratchFile('orbits.json', 'old');
  const partial = () => readFileSync(`${out}.partial`, 'utf8');
  // Standard input stays open, so the run waits there with the first file's results written.
  const args = ['solve', example('survey.csv'), '-', ...OPTICAL_FLAGS, '--method', 'gauss', '--out', out];
  const child = spawn(process.execPath, [PROGRAM, ...args, '--jobs', jobs]);
  try {
    await vi.waitFor(() => expect(partial()).toMatch(/^(\{.*\}\n){3}$/), 60_000);
  } finally {
    child.kill(signal);
  }
  const [stderr, exit] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([exit, readFileSync(out, 'utf8')]).toEqual([[null, signal], 'old']);
  expect(stderr.join('').includes('--resume')).toBe(signal === 'SIGINT');

  const kept = partial();
  expect(spawnIod([...args, '--resume'], exampleText('optical.csv')).status).toBe(0);
  expect(readFileSync(out, 'utf8').replace(kept, '')).toMatch(/^\{"track":"stdin".*\}\n$/);
  expect(readdirSync(dirname(out))).toEqual(['orbits.json']);
});

it.skipIf(process.platform === 'win32')(
  'finishes the line that it is printing when interrupted',
  async () => {
    const flags = [...OPTICAL_FLAGS, '--method', 'gauss', '--json', '--samples', '5000', '--jobs', '1'];
    const child = spawn(process.execPath, [PROGRAM, 'solve', example('optical.csv'), '-', ...flags]);
    // The line is longer than a pipe holds, so most of it is still unwritten.
    await once(child.stdout, 'readable');
    child.kill('SIGINT');
    const [stdout, exit] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
    expect([exit, JSON.parse(stdout.join('')).samples.length]).toEqual([[null, 'SIGINT'], 5000]);
  },
);

it('takes a new user from no file to a pointing prediction, by the commands of its help', () => {
  const help = spawnIod(['--help']).stdout.replace(/\\\n/g, '');
  const lines = [...help.matchAll(/^ {2}iod ([^#\n]*)/gm)].map(([, words]) => words.trim().split(/ +/));
  const folder = scratchFolder();
  const runs = [...lines.slice(-1), ...lines.slice(0, -1)].map((args) => spawnIod(args, '', folder));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  expect(runs[2].stdout).toMatch(/Azimuth, elevation[^]*Search \(99%\)/);
});

it.skipIf(process.platform === 'win32')('stops at a signal in the middle of a slow track', async () => {
  const solved = spawnIod([
    'solve',
    example('radar.tdm'),
    ...RADAR_FLAGS,
    '--method',
    'lambert',
    '--out',
    '-',
  ]);
  const input = scratchFile(
    'orbits.json',
    `{"track":"bad","status":"failed","error":"none"}\n${solved.stdout}`,
  );
  const slow = ['--to', '+14d', '--dynamics', 'full', '--max-patches', '2000', '--json', '--jobs', '1'];
  const child = spawn(process.execPath, [PROGRAM, 'propagate', input, ...slow]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const [stdout, exit] = [child.stdout.toArray(), once(child, 'exit')];
  await once(child.stderr, 'data');
  await setTimeout(1000);
  child.kill('SIGTERM');
  // The slow track is never written, as it would be if the signal had waited for it.
  expect([await exit, (await stdout).join('')]).toEqual([
    [null, 'SIGTERM'],
    expect.stringMatching(/^\{"track":"bad".*\n$/),
  ]);
});
