// The orbit of one OPM or OMM (CCSDS 502.0-B).

import { EARTH_RADIUS, type EarthOrientation, FrameTransform, stateFromArray, toKeplerian } from '@iod/astro';
import { atPlace } from '../../text/format-error.js';
import { quote } from '../../text/printable.js';
import { readTime } from '../../text/time.js';
import { STATE_KEYWORDS, STATUS_PARAMETER } from '../ccsds/keywords.js';
import { catalogueNumber, FASTEST_MOTION, meanElementsOf, SGP4_TYPES } from '../tle/layout.js';
import { Fields, type Message } from './fields.js';
import { type Instant, readCovariance, transformOf } from './frames.js';
import { type KnownOrbit, orbitOfElements, orbitOfState } from './known-orbit.js';

/** km and km/s. Far beyond any orbit of the Earth, and below the same orbit in metres. */
const FARTHEST = 3e6;
const FASTEST = 100;

function namesOf(fields: Fields): Pick<KnownOrbit, 'id' | 'name' | 'designator'> {
  const [name, designator, number] = ['OBJECT_NAME', 'OBJECT_ID', 'NORAD_CAT_ID'].map((key) =>
    fields.text(key),
  );
  const id = number === undefined ? (name ?? designator ?? 'UNKNOWN') : (catalogueNumber(number) ?? number);
  return { id: String(id), name, designator };
}

function readOpm(fields: Fields, instant: Instant): KnownOrbit {
  const numbers = STATE_KEYWORDS.map(({ keyword, unit }) => {
    const max = unit === 'km' ? FARTHEST : FASTEST;
    return fields.number(keyword, unit, { min: -max, max });
  });
  const transform = transformOf(fields, 'REF_FRAME', instant);
  const state = transform.state(stateFromArray(numbers));
  const distance = Math.hypot(...state.position);
  if (distance < 0.99 * EARTH_RADIUS)
    fields.fail(
      'X',
      `expected a position above the ground, found one ${distance.toFixed(0)} km from the centre`,
    );
  // It refuses a state that has no plane.
  toKeplerian(state);
  if (fields.has('MAN_EPOCH_IGNITION'))
    fields.warn('MAN_EPOCH_IGNITION', 'ignored the manoeuvres, so the orbit holds only until the first');
  const covariance = readCovariance(fields, state, instant, transform);
  return { ...orbitOfState(namesOf(fields), instant.epoch, state), covariance };
}

/** CelesTrak's JSON and CSV leave out the keywords that are the same for every TLE. */
function readOmm(fields: Fields, instant: Instant): KnownOrbit {
  fields.choice('MEAN_ELEMENT_THEORY', ['SGP4', 'SGP/SGP4', 'SDP4', 'TLE'], 'SGP4');
  fields.choice('EPHEMERIS_TYPE', [...SGP4_TYPES, 'SGP4', 'SDP4'], '0');
  fields.choice('REF_FRAME', ['TEME'], 'TEME');
  const angle = (keyword: string): number => fields.number(keyword, 'deg', { min: -360, max: 360 });
  const hasDrag = fields.text('BSTAR') !== undefined;
  if (!hasDrag) fields.warn('BSTAR', 'found no BSTAR, and took it as 0; is the file cut short?');
  const printed = {
    meanMotion: fields.number('MEAN_MOTION', 'rev/day', { min: 0, max: FASTEST_MOTION }),
    e: fields.number('ECCENTRICITY', '', { min: 0, max: 1 }),
    i: fields.number('INCLINATION', 'deg', { min: 0, max: 180 }),
    raan: angle('RA_OF_ASC_NODE'),
    argp: angle('ARG_OF_PERICENTER'),
    meanAnomaly: angle('MEAN_ANOMALY'),
    bstar: hasDrag ? fields.number('BSTAR', '1/ER') : 0,
  };
  const orbit = orbitOfElements(namesOf(fields), meanElementsOf(printed, instant.epoch));
  if (!fields.has('CX_X')) return orbit;
  const fromTeme = new FrameTransform({ from: 'TEME', to: 'GCRF', ...instant });
  return { ...orbit, covariance: readCovariance(fields, orbit.state, instant, fromTeme) };
}

/** Throws `FormatError`. */
export function readMessage(
  message: Message,
  earthOrientation?: EarthOrientation,
): { orbit: KnownOrbit; warnings: readonly string[] } {
  if (message.fault) throw message.fault;
  const { type, place } = message;
  const fields = new Fields(message);
  const version = fields.text(`CCSDS_${type}_VERS`);
  if (version !== undefined && !/^[123](\.0+)?$/.test(version))
    fields.fail(`CCSDS_${type}_VERS`, `expected ${type} version 1.0, 2.0 or 3.0, found ${quote(version)}`);
  const isOmm = type === 'OMM';
  fields.choice('CENTER_NAME', ['EARTH'], isOmm ? 'EARTH' : undefined);
  const scale = fields.choice('TIME_SYSTEM', ['UTC', 'TAI', 'TT', 'GPS', 'UT1'], isOmm ? 'UTC' : undefined);
  if (scale === 'UT1' && !earthOrientation)
    fields.warn('TIME_SYSTEM', 'took UT1 as UTC, which errs by up to 0.9 s without Earth orientation data');
  const status = `USER_DEFINED_${STATUS_PARAMETER}`;
  if (fields.text(status) === 'weak')
    fields.warn(status, 'this orbit is marked weak: its data did not fix it');
  const epoch = readTime(fields.required('EPOCH'), fields.place('EPOCH'), { scale, earthOrientation });
  const orbit = atPlace(place, () => (isOmm ? readOmm : readOpm)(fields, { epoch, earthOrientation }));
  return { orbit, warnings: fields.warnings };
}
