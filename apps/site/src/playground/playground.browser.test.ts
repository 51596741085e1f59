import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { REPOSITORY } from '../build/pages.js';
import { browse, overflowOf, PHONE, screenshot, SITE } from '../testing/browser.js';

const open = browse(SITE);
const openWithoutWasm = browse(SITE, { 'Content-Security-Policy': "script-src 'self' 'unsafe-inline'" });
const example = (name: string) => `${REPOSITORY}/examples/${name}`;

/** The open tab, once its job has ended. */
async function settled(page: Page) {
  const panel = page.getByRole('tabpanel');
  await panel.locator('.answer[aria-busy=false], [role=alert]').waitFor();
  return panel;
}

async function facts(page: Page) {
  const panel = await settled(page);
  expect(await panel.getByRole('alert').allTextContents()).toEqual([]);
  const [names, values] = [
    await panel.locator('dt').allTextContents(),
    await panel.locator('dd').allTextContents(),
  ];
  const heading = await panel.locator('h2').textContent();
  return { heading, ...Object.fromEntries(names.map((name, index) => [name, values[index]])) };
}

const error = async (page: Page) => (await settled(page)).getByRole('alert').textContent({ timeout: 5000 });

async function expectHeld(page: Page, trueA: number, widest = 0.1) {
  const [low, high] = (await facts(page))['a at 99% (km)'].split(' to ').map(Number);
  expect(low).toBeLessThan(trueA);
  expect(high).toBeGreaterThan(trueA);
  expect(high - low).toBeLessThan(widest * trueA);
}

async function expectFigures(page: Page, least: number) {
  const images = page.getByRole('tabpanel').getByRole('img');
  const widths = await images.evaluateAll((all) =>
    Promise.all(all.map((one) => one.decode().then(() => one.width))),
  );
  expect(widths.length).toBeGreaterThanOrEqual(least);
  expect(Math.min(...widths)).toBeGreaterThan(250);
}

async function openTab(name: string, options = {}, opener = open) {
  const page = await opener('playground.html', options);
  // The first tab's work is not needed.
  await page.getByRole('button', { name: 'Cancel' }).dispatchEvent('click');
  await page.getByRole('tab', { name }).click();
  return page;
}

it('splits an example as the sliders move, by keyboard alone', async () => {
  const page = await open('playground.html');
  const first = await facts(page);
  expect(first).toMatchObject({ Method: 'fit', 'The true orbit': 'inside the 99% region' });
  await expectHeld(page, 24400, 0.3);
  await expectFigures(page, 5);

  await page.getByRole('tab', { name: 'Example' }).focus();
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await page.locator(':focus').getAttribute('aria-valuetext')).toBe('3');
  expect(Number((await facts(page)).Patches)).toBeGreaterThan(Number(first.Patches));
  await screenshot(page, 'example');

  for (const key of ['Shift+Tab', 'Home']) await page.keyboard.press(key);
  expect(await facts(page)).toMatchObject({ Method: 'sampling', heading: expect.stringContaining('weak') });
  await expectFigures(page, 4);
  await screenshot(page, 'weak');

  await page.getByRole('tab', { name: 'Example' }).press('ArrowLeft');
  expect(await page.locator('[role=tab][aria-selected=true]:focus').textContent()).toBe('Formula');
});

it('shows progress, ends a stale job, and can be cancelled', async () => {
  const page = await open('playground.html');
  // A worker that answers nothing stands for a long job.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (job) {
      if (job.example !== 4) return this.onmessage({ data: { kind: 'stage', stage: 'Held up' } });
      post.call(this, job);
    };
  });
  await page.reload();
  const heldUp = page.getByRole('status').getByText('Held up');
  await heldUp.waitFor();
  expect(await page.getByRole('progressbar').count()).toBe(1);
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(1);
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(await page.getByRole('status').textContent()).toBe('Cancelled');
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(0);

  const started = page.waitForEvent('worker');
  await page.getByRole('button', { name: 'Draw new noise' }).click();
  const ended = new Promise((resolve) => started.then((stale) => stale.on('close', resolve)));
  await started;
  await page.getByLabel('Simulated pass').selectOption({ label: 'Range radar, polar orbit' });
  await ended;
  await expectHeld(page, 7180);
});

it("solves a user's files, and says what is missing", async () => {
  const page = await openTab('Your track');
  await page.getByLabel('Track file').setInputFiles(example('radar.tdm'));
  expect(await error(page)).toMatch(/HILL.*sites file/);
  await page.getByLabel('Sites file').setInputFiles(example('sites.csv'));
  expect(await error(page)).toMatch(/two-way/);
  await page.getByText('How to read the file', { exact: true }).click();
  await page.getByLabel('Two-way range').selectOption({ label: 'round-trip' });
  await page.getByLabel('Range (m)').fill('-25');
  expect(await error(page)).toBe('The sigma of range must be above zero');
  await page.getByLabel('Range (m)').fill('25');
  await expectHeld(page, 7180);

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save as JSON' }).click();
  expect(JSON.parse(readFileSync(await (await download).path(), 'utf8'))).toMatchObject({ track: 'POLAR' });

  await page.getByLabel('Track file').setInputFiles(example('survey.csv'));
  await page.getByLabel('Corrections').selectOption({ label: 'astrometric' });
  await page.getByLabel('Angle (arcsec)').fill('1');
  await page.getByLabel('Track to solve').selectOption({ label: 'transfer' });
  await expectHeld(page, 24400);
  await screenshot(page, 'file');
});

it('takes a dropped file and a typed site on a dark phone, and keeps text as text', async () => {
  const page = await openTab('Your track', { ...PHONE, colorScheme: 'dark' });
  const markup = '<img src=x onerror=alert(1)></text>{{1+1}}';
  const text = readFileSync(example('optical.csv'), 'utf8')
    .replace(/^time/m, 'track,time')
    .replace(/^2025/gm, `${markup},2025`);
  const dataTransfer = await page.evaluateHandle(
    ([content, name]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], name));
      return transfer;
    },
    [text, '<b>night</b>.csv'],
  );
  const typed = { Name: 'HILL', Latitude: '46.88', Longitude: '7.47', Height: '950', 'Angle (arcsec)': '1' };
  for (const [label, value] of Object.entries(typed))
    await page.getByRole('textbox', { name: label }).fill(value);
  await page.getByLabel('Corrections').selectOption({ label: 'astrometric' });
  await page.getByText('Track file').dispatchEvent('drop', { dataTransfer });

  expect((await facts(page)).heading).toBe(`Track ${markup}: ok`);
  await expectHeld(page, 26560);
  await expectFigures(page, 5);
  expect(await page.getByText('<b>night</b>.csv', { exact: true }).count()).toBe(1);
  expect(await page.locator('html').getAttribute('class')).toContain('dark');
  expect(await overflowOf(page)).toBe(0);
  await screenshot(page, 'phone');
});

it('expands a formula and solves an orbit where WebAssembly is forbidden', async () => {
  const page = await openTab('Formula', {}, openWithoutWasm);
  // 1/(1 + x²) is 1 − x² + x⁴ − x⁶ + …, which is 0 at x = 1 in place of 1/2.
  expect(await facts(page)).toMatchObject({ 'Measured error': '5.00e-1' });
  expect(await page.getByRole('tabpanel').locator('pre').textContent()).toMatch(/- 1\.0+ {2}x\^6$/);
  await expectFigures(page, 2);
  await screenshot(page, 'formula');

  await page.getByLabel('Formula in x and y').fill('atan2(y, x + 2)');
  expect(Number((await facts(page))['Measured error when split'])).toBeLessThan(1e-6);
  await screenshot(page, 'formula-2d');
  await page.getByLabel('Formula in x and y').fill('alert(x)');
  expect(await error(page)).toContain('alert');

  await page.getByRole('tab', { name: 'Example' }).click();
  await page.getByLabel('Simulated pass').selectOption({ label: 'Range radar, polar orbit' });
  await expectHeld(page, 7180);
});
