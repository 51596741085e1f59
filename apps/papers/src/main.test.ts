import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';
import { afterAll, expect, test } from 'vitest';

const PROGRAM = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'iod-papers-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function papers(...args: string[]) {
  const env = { ...process.env, INIT_CWD: scratch };
  return spawnSync(process.execPath, [PROGRAM, ...args], { env, encoding: 'utf8' });
}

test('a run writes a page and its figures, with the same results on any number of threads', async () => {
  const folder = join(scratch, 'new', 'folder');
  const run = (jobs: string) => {
    const result = papers(
      'losacco-2022',
      '--cases',
      '2',
      '--seed',
      '7',
      '--jobs',
      jobs,
      '--out',
      'new/folder',
    );
    return { ...result, page: readFileSync(join(folder, 'losacco-2022.md'), 'utf8') };
  };
  const { status, stdout, stderr, page } = run('2');
  const names = readdirSync(folder).sort();
  expect(status).toBe(0);
  expect(stderr).toMatch(/\[#+\] 2\/2, in/);
  expect(stdout.trim().split('\n').sort()).toEqual(names.map((name) => join(folder, name)));
  const figures = [...page.matchAll(/!\[.*\]\((.*)\)/g)].map(([, name]) => name);
  expect([...figures, 'losacco-2022.md'].sort()).toEqual(names);
  for (const name of figures) expect(readFileSync(join(folder, name), 'utf8')).toMatch(/^<svg.*<\/svg>\n$/s);

  expect(page).toContain('pnpm papers losacco-2022 --cases 2 --seed 7');
  expect(page).toContain('This is a small sample');
  // Two passes leave the first column empty.
  expect(page).toMatch(/ε, a \(km\) +\| k2 +\| +– \(58\.7\) \| +[\d.]+ \(39\.4\)/);
  expect(page).not.toMatch(/NaN|undefined|Infinity|∞/);
  expect(page).toBe(await format(page, { parser: 'markdown', printWidth: 110 }));

  const tables = (text: string) => text.slice(text.indexOf('## Agreement'));
  expect(tables(run('1').page)).toBe(tables(page));
});

test('the page of Armellin and Di Lizia has every figure and table, even from one sample', async () => {
  expect(papers('armellin-di-lizia', '--cases', '1', '--jobs', '1', '--out', 'densities').status).toBe(0);
  const read = (name: string) => readFileSync(join(scratch, 'densities', name), 'utf8');
  const page = read('armellin-di-lizia.md');
  const captures = (pattern: RegExp) => [...page.matchAll(pattern)].map(([, text]) => text);
  const titles = captures(/!\[.*\]\((.*)\)/g).map((name) => /<title>Figure (\d):/.exec(read(name))?.[1]);
  expect(titles.join()).toBe('1,2,3,4,5,6,7,8,9');
  expect(captures(/### Table (\d+)/g).join()).toBe('2,3,4,5,6,7,8,9,10,11');
  expect(page).toContain('This is a small sample');
  expect(page).toMatch(/\| p \(km\) +\| ours +\| +9\.208e5 .*\n.*printed \| +8\.773e5/);
  expect(page).not.toMatch(/NaN|undefined|Infinity/);
  expect(page).toBe(await format(page, { parser: 'markdown', printWidth: 110 }));
});

test.each([
  [['gauss-1809'], 'there is no paper "gauss-1809"'],
  [['--cases', '0'], '--cases must be a whole number from 1 to 20000'],
  [['--seed', '1.5'], '--seed must be a whole number'],
  [['--fast'], "Unknown option '--fast'"],
  [['--out', 'file/folder'], 'cannot write to'],
])('%s is refused before any work', (args, message) => {
  writeFileSync(join(scratch, 'file'), '');
  const { status, stderr } = papers(...args);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n +at |\[\.+\]/);
});
