import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { afterAll, expect, it } from 'vitest';
import { browse, overflowOf, PHONE, screenshot } from './testing/browser.js';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const NAME = '<b>lone</b> & "far"';
/** A4 within its margins, pixels. */
const PAPER = { width: 718, height: 1047 };
const folder = mkdtempSync(join(tmpdir(), 'iod-report-'));
const open = browse(folder);
afterAll(() => rmSync(folder, { recursive: true }));

const [heading, ...rows] = readFileSync(join(ROOT, 'examples/survey.csv'), 'utf8')
  .split('\n')
  .filter((line) => line !== '' && !line.startsWith('#'));

/** Solves these rows with the built program, and returns its exit status. */
function report(name: string, some: string[]) {
  const input = join(folder, `${name}.csv`);
  writeFileSync(input, [heading, ...some, ''].join('\n'));
  const flags = ['--sites', 'examples/sites.csv', '--sigma-angle', '1arcsec', '--corrections', 'astrometric'];
  const args = ['apps/cli/dist/main.js', 'solve', input, ...flags, '--report', join(folder, `${name}.html`)];
  return spawnSync(process.execPath, args, { cwd: ROOT }).status;
}

async function expectToFit(page: Page, name: string) {
  expect(await overflowOf(page)).toBe(0);
  await screenshot(page, name);
  await page.setViewportSize(PHONE.viewport);
  expect(await overflowOf(page)).toBe(0);
  await screenshot(page, `${name}-phone`);
  await page.setViewportSize(PAPER);
  await page.emulateMedia({ media: 'print' });
  expect(await overflowOf(page)).toBe(0);
  await screenshot(page, `${name}-print`);
}

it('shows a weak result as weak on the first screen, with its figures', async () => {
  expect(
    report(
      'weak',
      rows.filter((row) => row.startsWith('glimpse')),
    ),
  ).toBe(0);
  const page = await open('weak.html', { colorScheme: 'dark' });
  expect(await page.title()).toBe('WEAK: Track glimpse');
  expect((await page.getByText('WEAK: the data do not fix').boundingBox())!.y).toBeLessThan(200);
  expect(await page.locator('script').count()).toBe(0);
  for (const name of [/ascension residuals/, /Declination residuals/, /on the sky/, /in a and e/, /in pairs/])
    expect((await page.getByRole('img', { name }).boundingBox())!.width).toBeGreaterThan(400);
  expect(await page.locator('figure.missing').innerText()).toContain('it has no patches');
  await expectToFit(page, 'report-weak');
});

it('lists many tracks with the failures first, and their names as text', async () => {
  expect(report('many', [...rows, rows[0].replace('low', `"${NAME.replaceAll('"', '""')}"`)])).toBe(1);
  const page = await open('many.html');
  expect(await page.getByRole('rowheader').allInnerTexts()).toEqual([NAME, 'glimpse', 'low', 'transfer']);
  expect(await page.locator('.status').allInnerTexts()).toEqual(['FAILED', 'WEAK', 'ok', 'ok']);
  await expectToFit(page, 'report-many');
});
