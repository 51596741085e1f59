import { format } from 'prettier';
import { beforeAll, expect, test } from 'vitest';
import { redoTao } from './campaign.js';
import coverage from './coverage.js';
import scatter, { spreadOf } from './scatter.js';
import study from './study.js';

const WORKERS = { coverage, scatter, study };
let files: Record<string, string>;
let page: string;

beforeAll(async () => {
  files = await redoTao({
    ...{ isQuick: true, cases: 2, seed: 0, jobs: 1, command: 'pnpm papers tao-2020 --quick --cases 2' },
    map: async (module, tasks) => tasks.map(WORKERS[/(\w+)\.js$/.exec(module.pathname)![1]]) as never,
  });
  page = files['tao-2020.md'];
}, 300_000);

/** The numbers of the first table row that starts with these words. */
const rowOf = (start: string) =>
  page
    .split('\n')
    .find((line) => line.startsWith(`| ${start}`))!
    .split('|')[2]
    .match(/[\d.]+/g)!
    .map(Number);

test('the page has every table and figure', async () => {
  const captures = (pattern: RegExp) => [...page.matchAll(pattern)].map(([, text]) => text);
  const names = captures(/!\[.*\]\((.*)\)/g);
  expect([...names, 'tao-2020.md'].sort()).toEqual(Object.keys(files).sort());
  expect(names.map((name) => /<title>Figure (.*?):/.exec(files[name])?.[1]).join()).toBe(
    '1,2,3,4,5(a),5(b),5(c),6,7,8,9,10,11(a),11(b)',
  );
  expect(captures(/### Table (\d+)/g).join()).toBe('2,4,5,6,7');
  expect(page).toContain('This is a small sample');
  expect(Object.values(files).join()).not.toMatch(/NaN|undefined|Infinity/);
  expect(page).toBe(await format(page, { parser: 'markdown', printWidth: 110 }));
});

test('the bound, the threshold and the MAP orbits are the printed ones', () => {
  expect(rowOf('Table 2, Cramér-Rao')[0]).toBeLessThan(6);
  expect(rowOf('The HEO threshold')[0]).toBeLessThan(0.0005);
  const [heo, leo] = rowOf('Table 7, a of the MAP');
  expect(Math.max(heo, leo)).toBeLessThan(3);
  expect(page).toMatch(/\| a held \| ours +\| 42166\.000 \| 0\.0015 \| +0\.070 \|/);
});

test('100 Monte Carlo orbits have the printed sigmas, within three standard errors', () => {
  expect(Math.max(...rowOf('Tables 4 to 6, σ of the Monte Carlo'))).toBeLessThan(300 / Math.sqrt(200));
});

test('the spread of errors tells the bias from the scatter', () => {
  expect(spreadOf([[1], [7]])).toEqual({ bias: [4], sigma: [Math.sqrt(18)], rms: [5] });
  expect(spreadOf([[1]])).toBeUndefined();
});
