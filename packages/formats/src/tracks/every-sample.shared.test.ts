import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FormatError, readEarthOrientation, readOrbits, readSites, readTracks } from '../index.js';
import { plain, sitesNamed } from '../testing/fixtures.js';

const FOLDER = new URL('../../../../../shared/formats/', import.meta.url);
const bytesOf = (path: string) => readFileSync(new URL(path, FOLDER));
const sites = [
  ...readSites(bytesOf('iod/sites.txt')).sites,
  ...sitesNamed('HBSTK', 'WHM1', 'TFRM', 'CAMRA', 'SMARTNET-01-A-SUTH', 'Toulouse', 'DSS-25'),
  ...sitesNamed('Skibotn', 'Skibotn TX', '2007', 'TRU7', 'ABCD', '000T', 'T123'),
];
const tracksIn = (path: string) => readTracks(bytesOf(path), { sites, twoWay: 'half' });

const READERS = {
  /** The observations in each track, or why it failed. */
  tracks: (path: string) =>
    tracksIn(path).map((one) =>
      one.status === 'failed' ? one.error.message : one.track.observations.length,
    ),
  sites: (path: string) => readSites(bytesOf(path)).sites.length,
  orbits: (path: string) => readOrbits(bytesOf(path)).orbits.length,
  orientation: (path: string) => typeof readEarthOrientation(bytesOf(path)) === 'function',
};
const tracks = (...each: (number | string)[]) => ({
  reader: 'tracks',
  gives: each.map((one) => (typeof one === 'string' ? expect.stringContaining(one) : one)),
});
const orbits = (count: number) => ({ reader: 'orbits', gives: count });
const refused = (reason: string, reader = 'tracks') => ({ reader, reason });

const SAMPLES = {
  'SOURCES.md': refused('expected a header'),
  'tdm/beyond-tdm.kvn': tracks(108),
  'tdm/beyond-tdm.xml': tracks(108),
  'tdm/ccsds-e2.kvn': refused('cannot be used: "TRANSMIT_FREQ_2", "RECEIVE_FREQ_1"'),
  'tdm/ccsds-e4.kvn': tracks('range units (RU)'),
  'tdm/ccsds-e6.kvn': tracks('goes through a relay'),
  // Integrated Doppler is moved off the times of the other records.
  'tdm/ccsds-e8.kvn': tracks(13),
  'tdm/ccsds-e16.kvn': tracks(3, 3),
  'tdm/ccsds-e17.kvn': tracks(3),
  'tdm/ccsds-e18.kvn': refused('cannot be used: "RECEIVE_PHASE_CT_1"'),
  'tdm/ccsds-e19.kvn': tracks('range units (RU)'),
  'tdm/ccsds-e20.kvn': refused('cannot be used: "RECEIVE_FREQ_1"'),
  'tdm/ccsds-e21.xml': refused('cannot be used: "TRANSMIT_FREQ_1"'),
  'tdm/ccsds-e22.kvn': tracks(3),
  'tdm/ccsds-e23.xml': refused('cannot be used: "DOPPLER_COUNT"'),
  'tdm/orekit-TDMExample6.xml': tracks('goes through a relay'),
  'tdm/orekit-TDMExample8.txt': tracks(9),
  'tdm/orekit-TDMExample8.xml': tracks(9),
  // Their one angle is 36 radians.
  'tdm/orekit-TDMExampleAllKeywordsSequential.txt': tracks('line 106: expected ANGLE_1 from -180 to 360'),
  'tdm/orekit-TDMExampleAllKeywordsSequential.xml': tracks('line 220: expected ANGLE_1 from -180 to 360'),
  'tdm/soap-wrapped.xml': refused('cannot be used: "DOPPLER_COUNT"'),
  'tdm/sorts-simulated-3way.tdm': tracks(38),
  'iod/21799-2018.iod': tracks(8),
  'iod/iss-2016.iod': tracks(6),
  // Two of its 19 lines are dated 0 April.
  'iod/sats-23908.txt': tracks(17),
  // Three of its 49 lines are repeats.
  'iod/sats-24737.txt': tracks(46),
  'iod/sats-26934.txt': tracks(55),
  'iod/sats-27937.txt': tracks(19),
  'iod/sats-30588.txt': tracks(31),
  'iod/sats-90083.txt': tracks(20),
  'iod/sites.txt': { reader: 'sites', gives: 64 },
  // Examples of syntax, which put two of the objects in several places at one instant.
  'iod/trusat-IOD_data_compliant.txt': tracks('line 2 has another', 4, 'has another'),
  // A test's answers, with True or False before each line.
  'iod/trusat-IOD_data_compliant_answers.txt': refused('IOD lines with other text before them'),
  'iod/trusat-RDE_data_compliant.txt': refused('the RDE format'),
  'iod/trusat-UK_data_compliant.txt': refused('the UK (OTWG) format'),
  'opm/beyond-opm_cov.kvn': orbits(1),
  'opm/beyond-opm_cov.xml': orbits(1),
  'opm/beyond-opm_cov_qsw.kvn': orbits(1),
  'opm/beyond-opm_no_unit.kvn': orbits(1),
  'opm/ccsds-g1.kvn': orbits(1),
  'opm/ccsds-g2.kvn': orbits(1),
  'opm/ccsds-g3.kvn': orbits(1),
  'opm/ccsds-g4.kvn': orbits(1),
  'opm/ccsds-g5.xml': orbits(1),
  'omm/beyond-omm.kvn': orbits(1),
  'omm/beyond-omm.xml': orbits(1),
  'omm/ccsds-g7.kvn': orbits(1),
  'omm/ccsds-g8.kvn': orbits(1),
  'omm/ccsds-g10.xml': orbits(1),
  'tle/alpha5.tle': orbits(2),
  'tle/plus-signs-space-padded.tle': orbits(20),
  'tle/strf-catalog.tle': orbits(49),
  'eop/celestrak-EOP-Last5Years.txt': { reader: 'orientation', gives: true },
  'eop/finals2000A-excerpt.txt': { reader: 'orientation', gives: true },
  'eop/tai-utc.dat': refused('a table of leap seconds', 'orientation'),
};

it('lists every published sample', () => {
  const files = readdirSync(FOLDER, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? readdirSync(new URL(entry.name, FOLDER)).map((name) => `${entry.name}/${name}`)
      : entry.name,
  );
  expect(Object.keys(SAMPLES).sort()).toEqual(files.sort());
});

it.each(Object.entries(SAMPLES))('%s is read, or refused with a true reason', (path, expected) => {
  const read = () => READERS[expected.reader](path);
  if ('gives' in expected) expect(read()).toEqual(expected.gives);
  else expect(read).toThrow(expected.reason);
});

it.each(Object.entries(SAMPLES))('%s passes for nothing else', (path, { reader }) => {
  for (const [name, read] of Object.entries(READERS)) {
    const hasTleOnTop = name === 'orbits' && path.startsWith('iod/sats-');
    if (name !== reader && !hasTleOnTop) expect(() => read(path), name).toThrow(FormatError);
  }
});

it.each([
  ['beyond-tdm.kvn', 'beyond-tdm.xml'],
  ['orekit-TDMExample8.txt', 'orekit-TDMExample8.xml'],
])('%s and %s give the same track', (...files) => {
  const [kvn, xml] = files.map((file) => plain(tracksIn(`tdm/${file}`)[0].track));
  expect(xml).toEqual(kvn);
});
