import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { findDeadLinks } from './dead-links.js';

function faultsOf(html: string, base?: string) {
  const site = mkdtempSync(join(tmpdir(), 'iod-site-'));
  onTestFinished(() => rmSync(site, { recursive: true }));
  mkdirSync(join(site, 'papers'));
  writeFileSync(join(site, 'index.html'), '<h2 id="σ-and-bias">σ</h2>');
  writeFileSync(join(site, 'papers/one.html'), `<h1 id="top">One</h1>${html}`);
  return findDeadLinks(site, base);
}

it.each([
  '<a href="#top">',
  '<a class="next" href="../index.html#%CF%83-and-bias">',
  '<a href="/">',
  '<a href="https://example.org/paper">',
  '<img src="data:image/svg+xml,">',
])('accepts %s', (html) => expect(faultsOf(html)).toEqual([]));

it.each([
  ['<a href="two.html">', 'two.html leads to no file'],
  ['<a href="#foot">', '#foot leads to no heading'],
  ['<a href="../#top">', '../#top leads to no heading'],
  ['<img alt="" src="figure.svg">', 'figure.svg leads to no file'],
  [
    '<link rel="stylesheet" href="//example.org/font.css">',
    '//example.org/font.css is loaded from another host',
  ],
])('refuses %s', (html, fault) => expect(faultsOf(html)).toEqual([`papers/one.html: ${fault}`]));

it('knows where the site is served', () => {
  expect(faultsOf('<a href="/iod/"><a href="/">', '/iod/')).toEqual(['papers/one.html: / leads to no file']);
});
