import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect } from 'vitest';

export const ROOT = fileURLToPath(new URL('../../../../', import.meta.url));
export const LIBRARIES = readdirSync(join(ROOT, 'packages'));
export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

// Without what pnpm and the test runner add, nothing leads back to the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|pnpm_|NODE_(ENV|PATH)$|INIT_CWD)/.test(name),
  ),
);

/** The standard output of a program that must succeed. */
export async function run(cwd: string, program: string, ...args: string[]) {
  return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
}

/** An empty project outside the checkout, which lasts as long as the test file. */
export function emptyProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'iod-pack-')));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export const npmInstall = (project: string, ...specs: string[]) =>
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);

/** Runs the project's own `iod` on an example, with the sites and the sigma of the simulated telescope. */
export async function solveExample(project: string, name: string, ...flags: string[]) {
  const [file, sites] = [name, 'sites.csv'].map((entry) => join(ROOT, 'examples', entry));
  const telescope = ['--sites', sites, '--sigma-angle', '1arcsec', '--corrections', 'astrometric'];
  return run(project, join(project, 'node_modules/.bin/iod'), 'solve', file, ...telescope, ...flags);
}

/** Solves three tracks in two workers, and checks each against the orbit that it was simulated from. */
export async function expectWorkingCommand(project: string) {
  const lines = (await solveExample(project, 'survey.csv', '--jobs', '2', '--json')).trim().split('\n');
  const results = lines.map((line) => JSON.parse(line));
  expect(results.map(({ track, status }) => `${track} ${status}`)).toEqual([
    'low ok',
    'transfer ok',
    'glimpse weak',
  ]);
  [7800, 24_400, 42_164].forEach((a, index) => {
    const [low, high] = results[index].bounds.a_km;
    expect(low).toBeLessThan(a);
    expect(high ?? Infinity).toBeGreaterThan(a);
  });
}
