import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { runProgram } from '../program.js';

export const ROOT = fileURLToPath(new URL('../../../../', import.meta.url));
export const PROGRAM = join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).bin.iod);

export const example = (name: string) => join(ROOT, 'examples', name);
export const exampleText = (name: string) => readFileSync(example(name), 'utf8');
export const SITES = ['--sites', example('sites.csv')];
export const OPTICAL_FLAGS = [...SITES, '--sigma-angle', '1arcsec', '--corrections', 'astrometric'];
export const RADAR_FLAGS = [...SITES, '--sigma-angle', '0.02deg', '--sigma-range', '25m'];

function outcome(status: number | null, stdout: string, stderr: string) {
  const results = () =>
    stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr, results };
}

/** Runs the built program as a user would. */
export function spawnIod(args: string[], input = '', cwd = ROOT) {
  const options = { input, cwd, encoding: 'utf8', maxBuffer: 2 ** 26 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM, ...args], options);
  return outcome(status, stdout, stderr);
}

/** Runs the program's source in this process, which is much quicker. */
export async function iod(...args: string[]) {
  const texts = ['', ''];
  const spies = [process.stdout, process.stderr].map((stream, index) =>
    vi.spyOn(stream, 'write').mockImplementation((text, done) => {
      texts[index] += text;
      if (typeof done === 'function') (done as () => void)();
      return true;
    }),
  );
  try {
    return outcome(await runProgram(args), texts[0], texts[1]);
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** A folder that lasts as long as the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'iod-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function scratchFile(name: string, content: string) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** Whether bounds, whose ends may be open, hold a value. */
export function holds([low, high]: (number | null)[], value: number) {
  return (low ?? -Infinity) <= value && value <= (high ?? Infinity);
}

/** The distances between two states in position (km) and in velocity (km/s). */
export function distances(state: number[], other: number[]) {
  const difference = state.map((value, index) => value - other[index]);
  return [Math.hypot(...difference.slice(0, 3)), Math.hypot(...difference.slice(3))];
}
