import { ARCSECOND, Epoch, FrameTransform, type Vec3 } from '@iod/astro';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError, orbitsNamed, readOrbits } from '../../index.js';
import { COVARIANCE_KEYWORDS } from '../ccsds/keywords.js';

// The first test case of Vallado, Crawford, Hujsak and Kelso, "Revisiting Spacetrack Report #3".
const FIRST = '1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753';
const SECOND = '2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667';
const TLE = `${FIRST}\n${SECOND}\n`;
const GP = {
  OBJECT_NAME: 'VANGUARD 1',
  OBJECT_ID: '1958-002B',
  EPOCH: '2000-06-27T18:50:19.733568',
  MEAN_MOTION: 10.82419157,
  ECCENTRICITY: 0.1859667,
  INCLINATION: 34.2682,
  RA_OF_ASC_NODE: 348.7242,
  ARG_OF_PERICENTER: 331.7664,
  MEAN_ANOMALY: 19.3264,
  NORAD_CAT_ID: 5,
  BSTAR: '.28098E-4',
};
const OPM = {
  ...{ OBJECT_NAME: 'SAT', CENTER_NAME: 'EARTH', REF_FRAME: 'GCRF', TIME_SYSTEM: 'UTC' },
  ...{ EPOCH: '2004-04-06T07:51:28.386009', X: 0, Y: 7000, Z: 0, X_DOT: 0, Y_DOT: 1, Z_DOT: 7.5 },
};

const kvn = (type: string, values: object) =>
  `CCSDS_${type}_VERS = 2.0\n${Object.entries(values)
    .map(([key, value]) => `${key} = ${value}\n`)
    .join('')}`;
const xml = (type: string, values: object) =>
  `<${type} version="3.0">${Object.entries(values)
    .map(([key, value]) => `\n<${key}>${value}</${key}>`)
    .join('')}</${type}>`;
const opm = (changes: object) => kvn('OPM', { ...OPM, ...changes });
const CSV = `${Object.keys(GP)}\n${Object.values(GP)}\n`;
const distance = (a: Vec3, b: number[]) => Math.hypot(...a.map((value, axis) => value - b[axis]));

const VANGUARD = {
  'two lines': TLE,
  'a name that starts like a line': `1 KUNS-PF\n${TLE}`,
  'a byte-order mark, CRLF, blank lines and indents': `\uFEFF  ${FIRST}  \r\n\r\n\t${SECOND}`,
  'no-break spaces': TLE.replaceAll(' ', '\u00A0'),
  'no checksums': TLE.replace(/.$/gm, ''),
  KVN: kvn('OMM', GP),
  XML: `<ndm>${xml('omm', GP)}</ndm>`,
  JSON: JSON.stringify([GP]),
  'JSON with texts for numbers': JSON.stringify(
    { ...GP, MEAN_MOTION: '10.82419157', DECAY_DATE: null },
    null,
    1,
  ),
  CSV,
  'CSV with decimal commas': CSV.replaceAll(',', ';').replaceAll('.', ','),
};

it.each(Object.entries(VANGUARD))("gives the paper's state after 360 minutes from %s", (_, text) => {
  const { orbits, warnings } = readOrbits(text);
  expect([orbits.length, orbits[0].id, orbits[0].designator, warnings]).toEqual([1, '5', '1958-002B', []]);
  const epoch = Epoch.parse('2000-06-28T00:50:19.733568Z');
  const teme = new FrameTransform({ from: 'GCRF', to: 'TEME', epoch }).state(orbits[0].stateAt(epoch));
  expect(distance(teme.position, [-7154.03120202, -3783.17682504, -3536.19412294])).toBeLessThan(1e-6);
  expect(distance(teme.velocity, [4.741887409, -4.151817765, -2.093935425])).toBeLessThan(1e-8);
});

it('reads a long list of JSON on one line', () => {
  expect(readOrbits(JSON.stringify(Array(50).fill(GP))).orbits).toHaveLength(50);
});

it('finds an orbit by any of its names', () => {
  const { orbits } = readOrbits(
    `0 VANGUARD 1\n${TLE}${TLE.replaceAll('00005', 'J0005').replace('58002B', '58002C')}`,
  );
  const found = ['00005', 'vanguard 1', '58002B', '180005', 'J0005', '6'].map((name) =>
    orbitsNamed(orbits, name)
      .map(({ id }) => id)
      .join(),
  );
  expect(found).toEqual(['5', '5', '5', '180005', '180005', '']);
});

describe('an OPM', () => {
  // Vallado's example of frames, for 2004-04-06. His theory of precession, the older, differs by under 2 m.
  it.each([
    ['MOD', [5094.0283745, 6127.8708164, 6380.2485164]],
    ['TOD', [5094.5147804, 6127.3664612, 6380.3445328]],
    ['ITRF-93', [-1033.479383, 7901.2952754, 6380.3565958]],
  ])('in %s is turned to the GCRF', (REF_FRAME, [X, Y, Z]) => {
    const earthOrientation = { ut1MinusUtc: -0.4399619, xp: -0.140682 * ARCSECOND, yp: 0.333309 * ARCSECOND };
    const { orbits, warnings } = readOrbits(opm({ REF_FRAME, X, Y, Z }), { earthOrientation });
    expect(distance(orbits[0].state.position, [5102.5089579, 6123.0114007, 6378.1369282])).toBeLessThan(
      0.002,
    );
    expect(warnings).toEqual([]);
  });

  it.each([
    ['TAI', -32],
    ['TT', -64.184],
    ['GPS', -13],
  ])('is timed in %s', (TIME_SYSTEM, seconds) => {
    const [{ epoch }] = readOrbits(opm({ TIME_SYSTEM })).orbits;
    expect(epoch.secondsSince(Epoch.parse(OPM.EPOCH))).toBeCloseTo(seconds, 9);
  });

  const diagonal = Object.fromEntries(
    COVARIANCE_KEYWORDS.map(({ keyword, row, column }) => [keyword, row === column ? row + 1 : 0]),
  );
  // Radial is y, the normal is x, and the motion is along z.
  it.each([
    ['RTN', [3, 1, 2, 6, 4, 5]],
    ['TNW', [3, 2, 1, 6, 5, 4]],
    ['', [1, 2, 3, 4, 5, 6]],
  ])('has its covariance turned from %j', (COV_REF_FRAME, variances) => {
    const [{ covariance }] = readOrbits(opm({ Y_DOT: 0, COV_REF_FRAME, ...diagonal })).orbits;
    expect(covariance?.map((row, n) => row[n])).toEqual(variances.map((value) => expect.closeTo(value, 12)));
  });

  it('loses a covariance that is none', () => {
    const { orbits, warnings } = readOrbits(opm({ ...diagonal, CY_X: 1.5 }));
    expect([orbits[0].covariance, warnings]).toEqual([undefined, [expect.stringContaining('not positive')]]);
  });
});

it.each([
  [FIRST, 'line 1: expected line 2 of the TLE'],
  [TLE.replace(/ +/g, ' '), 'line 1: expected 69 characters'],
  [TLE.replace('2 00005', '2 00006'), 'line 2: expected line 2 of object 5'],
  [TLE.replace(' 34.2682', '234.2682'), 'line 2: expected an inclination in columns 9 to 16'],
  [TLE.replace('4 0  4', '4 4  4'), "line 1: expected SGP4's ephemeris type"],
  [opm({ CENTER_NAME: 'MARS' }), 'line 3: expected CENTER_NAME to be EARTH'],
  [opm({ REF_FRAME: 'EFG' }), 'line 4: expected REF_FRAME to be GCRF'],
  [opm({ TIME_SYSTEM: 'MET' }), 'line 5: expected TIME_SYSTEM'],
  [opm({ Y: '7000 [m]' }), 'line 8: expected Y in km, found "m"'],
  [xml('opm', OPM).replace('<Y>', '<Y units="m">'), 'line 8: expected Y in km'],
  [opm({ Y: 7e6 }), 'line 8: expected Y from'],
  [opm({ Y: 700 }), 'expected a position above the ground'],
  [opm({ CX_X: 1 }), 'expected CY_X in this OPM'],
  [`${opm({})}X = 5`, 'line 13: expected one X, but line 7'],
  [kvn('OMM', { ...GP, MEAN_ELEMENT_THEORY: 'SGP4-XP' }), 'line 13: expected MEAN_ELEMENT_THEORY'],
  [`[\n${JSON.stringify({ ...GP, EPOCH: null })}]`, 'line 2: expected EPOCH'],
  [JSON.stringify([GP]).slice(0, -9), 'line 1: expected valid JSON'],
  [CSV.replace('VANGUARD 1', 'A,B'), 'line 2: expected 11 cells'],
  ['{"track":"17"}', 'results of iod'],
  ['time,ra_deg', 'expected orbits as TLEs'],
])('refuses %#', (text, message) => {
  expect(() => readOrbits(text)).toThrow(message);
});

it('keeps the good sets of a file, and names what is in doubt', () => {
  const { orbits, warnings } = readOrbits(`${SECOND}\n${TLE.replace('34.2682', '34.2683')}`, { file: 'a' });
  expect(orbits).toHaveLength(1);
  expect(warnings).toEqual([
    expect.stringMatching(/^a, line 1: .*left out/),
    expect.stringMatching(/^a, line 3: .*checksum 8/),
  ]);
});

it('gives finite orbits or a FormatError for damaged text', () => {
  const texts = fc.constantFrom(...Object.values(VANGUARD), opm({}), xml('opm', OPM));
  const marks = fc.constantFrom(...'09-. \n[]{}"<=,', '', 'e99', 'e-999');
  fc.assert(
    fc.property(texts, fc.nat(9999), fc.nat(12), marks, (text, place, length, mark) => {
      const at = place % text.length;
      try {
        const { orbits } = readOrbits(text.slice(0, at) + mark + text.slice(at + length));
        expect(
          orbits.flatMap(({ state }) => [...state.position, ...state.velocity]).every(Number.isFinite),
        ).toBe(true);
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
      }
    }),
    { seed: 3, numRuns: 1000 },
  );
});
