import { describe, expect, it } from 'vitest';
import { runJob } from './run-job.js';

const run = (job) => runJob(job, () => {});

describe('a formula', () => {
  const expand = (formula, centre = '0', halfWidth = '1') =>
    run({
      kind: 'formula',
      formula,
      domain: [{ name: 'x', centre, halfWidth }],
      order: 3,
      tolerance: '1e-3',
    });

  it('is listed in powers of the distance from the centre, and measured at the ends', async () => {
    const { answer } = await expand('log(x)', '1', '0.5');
    expect(answer.listing.text).toBe(
      '+ 1.00000000000   (x - 1)\n- 0.500000000000  (x - 1)^2\n+ 0.333333333333  (x - 1)^3',
    );
    const remainder = Math.LN2 - (1 / 2 + 1 / 8 + 1 / 24);
    expect(Object.fromEntries(answer.facts)['Measured error']).toBe(remainder.toExponential(2));
    expect(answer.warnings).toEqual([]);
  });

  it.each(['0', '2', 'x', 'sqrt(x + 0.5)', '1 / (x - 0.5)', 'abs(x - 0.3)', 'exp(800 * x)'])(
    'is drawn with no NaN: %s',
    async (formula) => {
      const reply = await expand(formula);
      expect(reply.message).toBeUndefined();
      expect(JSON.stringify(reply)).not.toMatch(/NaN|Infinity/);
    },
  );

  it('warns where it has no value', async () => {
    expect((await expand('sqrt(x + 0.5)')).answer.warnings[0]).toMatch(/no value/);
  });

  it.each([
    [['x +'], /column/],
    [['log(x)'], /at this centre, so try another \(log/],
    [['x', '1,5'], /centre of x needs a number/],
    [['x', '0', '0'], /half-width of x must be above zero/],
  ])('is refused with the cause: %j', async (fields, cause) => {
    expect((await expand(...fields)).message).toMatch(cause);
  });
});

describe('a file', () => {
  const job = {
    kind: 'file',
    file: new File(['time,ra_deg,dec_deg\n2025-03-14T21:00:00Z,135,13\n'], 'night.csv'),
    track: 0,
    site: { id: '', latitude: '46.88', longitude: '7.47', height: '950' },
    sigmas: { angle: '1', range: '', rangeRate: '', rangeAccel: '', rangeJerk: '' },
    reading: {},
    columns: '',
    order: 4,
  };

  it.each([
    [{ file: new File([], 'empty.csv') }, /empty\.csv/],
    [{ file: { name: 'huge.csv', size: 2 ** 40 } }, /huge\.csv is larger than/],
    [{ site: { ...job.site, height: '' } }, /height needs a number/],
    [{ site: { ...job.site, latitude: '100' } }, /latitude/i],
    [{ columns: 'range' }, /HEADING=NAME/],
    [
      {
        site: { ...job.site, id: 'A' },
        sitesFile: new File(['site,lat_deg,lon_deg,height_m\nA,1,2,3'], 's.csv'),
      },
      /Keep one/,
    ],
  ])('is refused with the cause: %#', async (change, cause) => {
    expect((await run({ ...job, ...change })).message).toMatch(cause);
  });
});
