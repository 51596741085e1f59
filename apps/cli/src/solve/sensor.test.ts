import { expect, it } from 'vitest';
import { distances, exampleText, iod, scratchFile } from '../testing/run.js';

const CLEAN = exampleText('optical.csv');
const SITE = ['--site', 'HILL=46.88,7.47,950'];
const SENSOR = ['--sigma-angle', '1arcsec', '--corrections', 'astrometric'];

async function solve(text: string, ...flags: string[]) {
  const { stderr, results } = await iod('solve', scratchFile('optical.csv', text), ...flags, '--json');
  return results()[0] ?? stderr;
}
const usual = () => solve(CLEAN, ...SITE, ...SENSOR);
/** The file with `arcsec` added to the declination, its last column, in the rows that match. */
const raised = (arcsec: number, rows = /^\d{4}-/) =>
  CLEAN.replace(/^(.*,)(.*)$/gm, (row, start, dec) =>
    rows.test(row) ? start + (+dec + arcsec / 3600) : row,
  );

it('removes known offsets, given by flags or by the sites file', async () => {
  const spoilt = raised(-90).replaceAll(':00Z', ':02Z').replaceAll(':00.000Z', ':02Z');
  const sites = scratchFile(
    'sites.csv',
    'site,lat_deg,lon_deg,height_m,sigma_angle_arcsec,offset_dec_arcsec,offset_time_s,corrections\n' +
      'HILL,46.88,7.47,950,1,-90,2,astrometric\n',
  );
  const { state, epoch } = await usual();
  for (const flags of [
    [...SITE, ...SENSOR, '--offset', 'dec=-1.5arcmin', '--offset', 'time=2s'],
    ['--sites', sites, ...SITE],
  ]) {
    const result = await solve(spoilt, ...flags);
    expect([result.epoch, result.warnings]).toEqual([epoch, []]);
    expect(distances(result.state, state)[0]).toBeLessThan(1e-3);
  }
  expect((await solve(spoilt, '--sites', sites, '--method', 'gauss')).status).toBe('ok');
});

it('lowers the orbit of a radar whose elevations hold refraction', async () => {
  const flags = [...SITE, '--sigma-angle', '0.02deg', '--sigma-range', '25m', '--two-way', 'round-trip'];
  const radius = async (refraction: string) =>
    Math.hypot(
      ...(
        await solve(exampleText('radar.tdm'), ...flags, '--method', 'lambert', '--refraction', refraction)
      ).state.slice(0, 3),
    );
  expect(await radius('radio')).toBeLessThan((await radius('none')) - 0.1);
});

it('estimates the sigma if none is given or trusted', async () => {
  for (const flags of [[], ['--sigma-angle', '1arcmin', '--estimate-sigma']]) {
    const [{ sigma }] = (await solve(CLEAN, ...SITE, ...flags)).estimated_sigmas;
    // The file's noise is 1 arcsec, and 20 degrees of freedom give it to 16%.
    expect(Math.abs(sigma - 1)).toBeLessThan(0.4);
  }
});

it('lists an outlier, and sets it aside unless told to keep it', async () => {
  const spoilt = raised(120, /T21:20/);
  const [{ state }, aside, kept] = [
    await usual(),
    await solve(spoilt, ...SITE, ...SENSOR),
    await solve(spoilt, ...SITE, ...SENSOR, '--keep-outliers'),
  ];
  expect(JSON.stringify(aside.outliers)).toContain('T21:20');
  expect(distances(aside.state, state)[0]).toBeLessThan(distances(kept.state, state)[0] / 3);
});

it('names the flag that settles an ambiguous file, and obeys it', async () => {
  const dated = CLEAN.replace(/2025-03-14T(\S+?)Z/g, '03/04/2025 $1');
  expect(JSON.stringify(await solve(dated, ...SITE, ...SENSOR))).toContain('--date-order');
  expect((await solve(dated, ...SITE, ...SENSOR, '--date-order', 'dmy', '--method', 'gauss')).epoch).toMatch(
    /^2025-04-03/,
  );
  const renamed = await solve(CLEAN.replace('dec_deg', 'Up'), ...SITE, ...SENSOR, '--column', 'Up=dec_deg');
  expect(renamed.state).toEqual((await usual()).state);
});
