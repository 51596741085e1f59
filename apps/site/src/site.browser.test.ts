import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { findPages, REPOSITORY } from './build/pages.js';
import { browse, overflowOf, PHONE, screenshot, SITE } from './testing/browser.js';

const open = browse(SITE);

it('leads from the home page to a method, its redone figures and an example file', async () => {
  const page = await open('/');
  await screenshot(page, 'home');
  await page.getByRole('link', { name: 'Get started' }).click();
  await page.getByRole('heading', { level: 1, name: 'Getting started' }).waitFor();

  const sidebar = page.locator('.VPSidebar');
  await sidebar.getByRole('link', { name: 'Losacco et al., redone' }).click();
  const figure = page.locator('.vp-doc img').first();
  await figure.scrollIntoViewIfNeeded();
  expect(await figure.evaluate((image) => image.decode().then(() => image.naturalWidth))).toBeGreaterThan(
    300,
  );
  await screenshot(page, 'paper', false);

  await sidebar.getByRole('link', { name: 'Getting started' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'examples/optical.csv' }).click();
  expect(readFileSync(await (await download).path())).toEqual(
    readFileSync(`${REPOSITORY}/examples/optical.csv`),
  );
});

it('has every page in the navigation, and fits each on a phone', async () => {
  const page = await open('getting-started.html', { ...PHONE, colorScheme: 'dark' });
  await screenshot(page, 'phone-page', false);
  const links = await page.locator('.VPSidebar a').evaluateAll((all) => all.map((link) => link.pathname));
  const pages = findPages().filter(({ target }) => target !== 'index.md');
  expect(pages.length).toBeGreaterThan(30);
  // The playground has its own tests, and no sidebar to go on from.
  for (const { target, title } of pages.filter(({ target }) => target !== 'playground.md')) {
    const path = `/${target.replace(/md$/, 'html')}`;
    expect(links).toContain(path);
    await page.locator(`.VPSidebar a[href="${path}"]`).dispatchEvent('click');
    const content = page.locator(`.vp-doc[class*="${path.replace('.html', '').replaceAll('/', '_')}"] h1`);
    expect(await content.first().textContent()).toContain(title.replaceAll('`', '').split("'")[0]);
    expect.soft(await overflowOf(page), target).toBe(0);
  }
});

it('searches with no network', async () => {
  const page = await open('getting-started.html');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('Herrick');
  await page.locator('.results a[href*="classical"]').first().click();
  await page.waitForURL(/classical/);
});

it('has the reference of every package', async () => {
  const page = await open('/');
  await page.getByRole('link', { name: 'API reference' }).first().click();
  await page.waitForURL(/reference/);
  const modules = page.locator('.col-content .tsd-member-summary-name > a:not(.tsd-anchor-icon)');
  await modules.first().waitFor();
  expect(await modules.allTextContents()).toEqual(
    readdirSync(`${REPOSITORY}/packages`).map((name) => `@iod/${name}`),
  );
  await page.goto('reference/classes/_iod_da.Taylor.html');
  expect(await page.locator('.col-content').textContent()).toContain('truncationError');
  await screenshot(page, 'reference', false);
  await page.getByRole('link', { name: 'The manual' }).click();
  await page.getByRole('heading', { level: 1, name: 'Getting started' }).waitFor();
});
