import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import sirv from 'sirv';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchOptions } from './chromium.js';

export const SITE = fileURLToPath(new URL('../../dist', import.meta.url));
export const PHONE = { viewport: { width: 360, height: 740 } };

/**
 * Serves a folder on loopback and starts Chromium, for the tests of one file. `open` gives a fresh page. Its test
 * fails if the page throws, logs an error, misses a file, sends data, or asks for anything of another host.
 */
export function browse(folder: string, headers: Record<string, string> = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    files(request, response);
  });
  let browser: Browser;
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await chromium.launch(launchOptions());
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  return async function open(path: string, options: BrowserContextOptions = {}): Promise<Page> {
    const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const context = await browser.newContext({ baseURL, viewport: { width: 1280, height: 900 }, ...options });
    context.setDefaultTimeout(120_000);
    const faults: string[] = [];
    await context.route(
      (url) => !url.href.startsWith(baseURL),
      (route) => {
        faults.push(`left the site for ${route.request().url()}`);
        return route.abort();
      },
    );
    context.on('request', (request) => {
      const url = request.url();
      if (request.method() !== 'GET' || (url.startsWith(baseURL) && url.includes('?')))
        faults.push(`sent data to ${url}`);
    });
    context.on('response', (response) => {
      if (response.status() >= 400) faults.push(`missed ${response.url()}`);
    });
    context.on('weberror', (error) => faults.push(`threw ${error.error().stack}`));
    context.on('console', (message) => {
      // Chromium asks for an icon by itself.
      if (message.type() === 'error' && !message.location().url.endsWith('/favicon.ico'))
        faults.push(`logged ${message.text()}`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(path);
    return page;
  };
}

/** How many pixels the page is wider than its window. */
export function overflowOf(page: Page): Promise<number> {
  return page.evaluate('document.documentElement.scrollWidth - document.documentElement.clientWidth');
}

/** Saves a picture of the page, if `SCREENSHOTS` names a folder. */
export async function screenshot(page: Page, name: string, fullPage = true): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  // Otherwise the fixed top bar is drawn halfway down.
  if (fullPage) await page.evaluate('scrollTo(0, 0)');
  await page.screenshot({ path: join(folder, `${name}.png`), fullPage });
}
