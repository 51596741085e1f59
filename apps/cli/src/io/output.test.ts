import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { example, exampleText, iod, RADAR_FLAGS, scratchFile, scratchFolder } from '../testing/run.js';

const solveTo = (out: string, input = example('radar.tdm')) =>
  iod('solve', input, ...RADAR_FLAGS, '--out', out);

it('replaces a file with versioned JSON, and leaves no draft', async () => {
  const out = scratchFile('orbits.json', 'old');
  expect(await solveTo(out)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(JSON.parse(readFileSync(out, 'utf8'))).toMatchObject({ track: 'POLAR', format_version: 1 });
  expect(readdirSync(dirname(out))).toEqual(['orbits.json']);
});

it('saves the whole set under any name', async () => {
  const out = join(scratchFolder(), 'orbits.txt');
  await solveTo(out);
  expect(JSON.parse(readFileSync(out, 'utf8')).distribution).toMatchObject({ kind: 'orbit-set', version: 1 });
});

it('keeps the old file when there is nothing to write', async () => {
  const out = scratchFile('orbits.json', 'old');
  expect((await solveTo(out, 'absent.tdm')).status).toBe(2);
  expect([readFileSync(out, 'utf8'), readdirSync(dirname(out))]).toEqual(['old', ['orbits.json']]);
});

it.skipIf(process.platform === 'win32')('writes through a symbolic link', async () => {
  const [target, link] = [scratchFile('orbits.json', 'old'), join(scratchFolder(), 'latest.json')];
  symlinkSync(target, link);
  await solveTo(link);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readFileSync(target, 'utf8')).toContain('POLAR');
});

it('never replaces an input', async () => {
  const input = scratchFile('radar.txt', exampleText('radar.tdm'));
  expect(await solveTo(input, input)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is also an input'),
  });
  expect(readFileSync(input, 'utf8')).toBe(exampleText('radar.tdm'));
});

it('says why it cannot write', async () => {
  const folder = scratchFolder();
  expect(await solveTo(folder)).toMatchObject({
    status: 2,
    stderr: `iod: cannot write ${folder}: it is a folder\n`,
  });
  expect((await solveTo(join(folder, 'absent', 'a.json'))).stderr).toContain('no such file or directory');
});
