import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { publint } from 'publint';
import { build } from 'rolldown';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  emptyProject,
  expectWorkingCommand,
  LIBRARIES,
  npmInstall,
  readJson,
  ROOT,
  run,
  solveExample,
} from './testing/outside.js';

const NAMES = [...LIBRARIES, 'cli'];
const [shelf, everything, engineOnly] = [emptyProject(), emptyProject(), emptyProject()];
const { version, devDependencies } = readJson(ROOT, 'package.json');
const tarball = (name: string) => join(shelf, `iod-${name}-${version}.tgz`);

async function compile(project: string, file: string, ...flags: string[]) {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  await run(
    project,
    process.execPath,
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    ...flags,
    file,
  );
}

beforeAll(async () => {
  const published = ['--filter', './packages/*', '--filter', '@iod/cli'];
  await run(
    ROOT,
    'npx',
    '--yes',
    'pnpm@10',
    '--recursive',
    ...published,
    'pack',
    '--pack-destination',
    shelf,
  );
  await npmInstall(everything, ...NAMES.map(tarball));
  await npmInstall(engineOnly, tarball('da'), `@types/node@${devDependencies['@types/node']}`);
});

describe.each(NAMES)('@iod/%s', (name) => {
  const folder = join(everything, 'node_modules/@iod', name);

  it('passes publint', async () => {
    const bytes = new Uint8Array(readFileSync(tarball(name)));
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
    expect(messages).toEqual([]);
  });

  it('has the licence, and a README whose links stay in the package', () => {
    expect(readFileSync(join(folder, 'LICENSE'), 'utf8')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
    const links = [...readFileSync(join(folder, 'README.md'), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)];
    expect(links.map(([, path]) => path).filter((path) => !existsSync(join(folder, path)))).toEqual([]);
  });

  it('has source maps that hold their source, and no tests', () => {
    const files = readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' });
    expect(files.filter((file) => /\.test\.|testing/.test(file))).toEqual([]);
    expect(files).toContain(name === 'cli' ? 'main.js.map' : 'index.js.map');
    for (const file of files.filter((entry) => entry.endsWith('.map'))) {
      const { sources, sourcesContent } = readJson(folder, 'dist', file);
      expect(sourcesContent, file).toHaveLength(sources.length);
    }
  });
});

describe('with every tarball installed', () => {
  it('iod solves in workers', () => expectWorkingCommand(everything));

  it('every library loads, and its types check without those of Node or the DOM', async () => {
    const lines = LIBRARIES.map((name) => `export * as ${name} from '@iod/${name}';\n`);
    writeFileSync(join(everything, 'all.ts'), lines.join(''));
    await compile(everything, 'all.ts', '--lib', 'es2023');
    const program = `import('./all.js').then((all) => console.log(Object.keys(all).join()))`;
    expect((await run(everything, process.execPath, '--eval', program)).trim()).toBe(LIBRARIES.join());
  });
});

describe('with only @iod/da installed', () => {
  it('a strict program evaluates a saved orbit set', async () => {
    expect(readdirSync(join(engineOnly, 'node_modules/@iod'))).toEqual(['da']);
    const saved = join(engineOnly, 'orbit.json');
    await solveExample(everything, 'optical.csv', '--out', saved);
    copyFileSync(new URL('testing/evaluate-orbit.ts', import.meta.url), join(engineOnly, 'main.ts'));
    await compile(engineOnly, 'main.ts', '--types', 'node');
    const { centre, edge } = JSON.parse(await run(engineOnly, process.execPath, 'main.js', saved));

    const { state, covariance } = readJson(saved);
    const sigmasOff = (other: number[]) =>
      Math.max(...other.map((value, row) => Math.abs(value - state[row]) / Math.sqrt(covariance[row][row])));
    expect(sigmasOff(centre)).toBeLessThan(0.01);
    expect(sigmasOff(edge)).toBeGreaterThan(0.01);
    // A 99% ball in six dimensions has a radius of 4.1 sigmas.
    expect(sigmasOff(edge)).toBeLessThan(4.1);
  });

  it('its bundle holds no orbit code, and has the size that its README states', async () => {
    const input = join(engineOnly, 'bundle.js');
    writeFileSync(input, `export * from '@iod/da';`);
    const { output } = await build({ input, platform: 'browser', write: false, output: { minify: true } });
    const [{ code, moduleIds }] = output;
    const libraries = moduleIds.flatMap((id) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []);
    expect(new Set(libraries)).toEqual(new Set(['@iod/da', 'ml-matrix', 'seedrandom']));

    const readme = readFileSync(join(engineOnly, 'node_modules/@iod/da/README.md'), 'utf8');
    const [, ...stated] = /(\d+) kB minified and (\d+) kB gzipped/.exec(readme) ?? [];
    [code.length, gzipSync(code).length].forEach((bytes, index) => {
      expect(Math.abs(bytes / 1000 / Number(stated[index]) - 1), `${bytes} bytes`).toBeLessThan(0.05);
    });
  });
});
