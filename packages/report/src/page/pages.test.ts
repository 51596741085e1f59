import { IodError } from '@iod/astro';
import { writeJsonLine } from '@iod/formats';
import { describe, expect, it } from 'vitest';
import { SummaryReport, writeReport } from '../index.js';
import { orbit, residuals, solution, track } from '../testing/solutions.js';

const MARKUP = '</title></svg><script>"&\'';
const angles = track([0.1, 0.2].map((ra) => ({ ra, dec: ra })));
const failure = (id: string, error = 'no orbit fits') => ({ track: id, status: 'failed', error }) as const;
const comparison = {
  id: '25544',
  confidenceLevel: 0.999,
  isHeld: false,
  positionDifference: 12,
  velocityDifference: 0.004,
  warnings: [],
};
const wordsOf = (page: string) =>
  page
    .slice(page.indexOf('<main>'))
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
const rowsOf = (page: string) => [...page.matchAll(/<th scope="row">([^<]*)/g)].map(([, id]) => id);

describe('the page of one track', () => {
  it('has the orbit, its bounds rounded outwards, alternatives, comparisons and settings', () => {
    const provenance = {
      version: 'iod 9.9',
      settings: { 'sigma-range': '2m', site: ['A', 'B'], regress: true },
    };
    const result = solution({ alternatives: [orbit(12_000, 0.3)], warnings: ['mind the gap'] });
    const words = wordsOf(writeReport(result, { track: angles, comparisons: [comparison], provenance }));
    for (const text of [
      'semi-major axis (km) 8000.000 7990.000 open',
      'Warnings mind the gap',
      '1 12000.000 0.300000 30.0000',
      'Compared with 25544 OUTSIDE the 99% region',
      'HILL range (m) 2 -3.00 5.00 7.00 2.50',
      'sigma-range 2m site A; B regress yes Made by iod 9.9',
    ])
      expect(words).toContain(text);
    expect(words).not.toMatch(/weak|undefined|NaN|false/i);
  });

  it('says that a result is weak in its title, its heading and a banner above the orbit', () => {
    const page = writeReport(solution({ status: 'weak' }));
    expect(page).toContain('<title>WEAK: Track 17</title>');
    expect(wordsOf(page)).toMatch(/^ Track 17 WEAK WEAK: the data do not fix this orbit/);
  });

  it('says why a figure is missing, and draws the others', () => {
    const sample = () => {
      throw new IodError('Every orbit hits the Earth');
    };
    const page = writeReport(solution({ distribution: { ...solution().distribution, sample } }), {
      track: angles,
    });
    expect(wordsOf(page)).toContain('The cloud in a and e: not drawn. Every orbit hits the Earth.');
    expect(page.match(/role="img"/g)).toHaveLength(2);
  });

  it('shows the error and the sky of a failed track', () => {
    const words = wordsOf(writeReport(failure('17'), { track: angles }));
    expect(words).toContain('Track 17 FAILED No orbit: no orbit fits');
    expect(words).toContain('The track on the sky');
  });

  it('does not grow with the track', () => {
    const values = Array.from({ length: 20_000 }, (_, n) => Math.sin(n));
    const long = track(values.map((value, n) => ({ ra: n / 1e4, dec: value / 100 })));
    const page = writeReport(solution({ residuals: residuals(values) }), { track: long });
    expect(wordsOf(page)).toContain('20,000 observations');
    expect(page.length).toBeLessThan(300_000);
  });

  it('refuses an unknown option', () => {
    expect(() => writeReport(solution(), { tracks: [] } as never)).toThrow('Unknown option "tracks"');
  });
});

describe('the summary', () => {
  it('lists failed tracks, then weak ones, then the rest, each in their order', () => {
    const report = new SummaryReport();
    report.add(solution({ track: 'a' }), { comparisons: [comparison] });
    report.add(failure('b'));
    report.add(solution({ track: 'c', status: 'weak' }));
    report.add(writeJsonLine(solution({ track: 'd' })));
    report.add(failure('e'), { file: 'night.csv' });
    const page = report.write();
    expect(rowsOf(page)).toEqual(['b', 'e', 'c', 'a', 'd']);
    for (const text of [
      '5 tracks: 2 failed, 1 weak, 2 ok',
      'e night.csv FAILED no orbit fits',
      '8000.000 7990.000 to open',
      '2.50 25544 is OUTSIDE the region',
    ])
      expect(wordsOf(page)).toContain(text);
  });

  it('counts every track, and keeps room for a late failure', () => {
    const [report, line] = [new SummaryReport(), writeJsonLine(solution({ warnings: ['w'.repeat(3000)] }))];
    for (let n = 0; n < 2500; n++) report.add(line);
    report.add(failure('late'));
    const page = report.write();
    expect(rowsOf(page)).toEqual(['late', ...Array(1000).fill('17')]);
    expect(page).toContain('2,501 tracks: 1 failed, 0 weak, 2,500 ok');
    expect(page).toContain('Not listed: 1,500 more ok tracks');
    expect(page.length).toBeLessThan(1e6);
  });

  it.each([
    '',
    'null',
    '{"track":"a","status":"ok"}',
    '{"track":"a","status":"failed","error":"","format_version":2}',
  ])('refuses the line %j', (line) => expect(() => new SummaryReport().add(line)).toThrow(IodError));
});

it("keeps users' text as text everywhere", () => {
  const result = solution({
    track: MARKUP,
    method: MARKUP,
    warnings: [MARKUP],
    residuals: residuals([1, 2, 9], [2]).map((residual) => ({ ...residual, site: MARKUP })),
  });
  const options = { file: MARKUP, comparisons: [{ ...comparison, id: MARKUP, warnings: [MARKUP] }] };
  const provenance = { version: MARKUP, settings: { [MARKUP]: MARKUP } };
  const summary = new SummaryReport();
  summary.add(result, options);
  summary.add(failure(MARKUP, MARKUP));
  summary.addFault(MARKUP);
  const pages = [writeReport(result, { ...options, provenance }), writeReport(failure(MARKUP, MARKUP))];
  for (const page of [...pages, summary.write(provenance)]) {
    expect(page).not.toContain('<script');
    expect(page).toContain('&#60;script&#62;&#34;&#38;&#39;');
  }
});
