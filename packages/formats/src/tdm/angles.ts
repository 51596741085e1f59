import { DEGREE, type EarthOrientation, type Epoch, type Observation } from '@iod/astro';
import { FormatError, type Place } from '../text/format-error.js';
import { quote, shortList } from '../text/printable.js';
import { groupBy } from '../tracks/assemble.js';
import { raDecToGcrf, SKY_FRAMES, type SkyFrame } from '../sky/frames.js';
import type { Metadata } from './metadata.js';
import type { Records, Sample } from './records.js';

/** Below this elevation (deg) the air lifts a ray by more than about 0.1°. */
const LOW_ELEVATION = 10;

/** A pair of angles in the library's units and axes. */
export interface Direction {
  readonly place: Place;
  readonly epoch: Epoch;
  readonly angles: Pick<Observation, 'ra' | 'dec' | 'az' | 'el'>;
}

/** The realisations of the ITRF differ by centimetres. */
function frameOf(metadata: Metadata): SkyFrame {
  const isItrf = /^ITRF-?\d+$/.test(metadata.word('REFERENCE_FRAME') ?? '');
  return isItrf ? 'ITRF' : metadata.choice('REFERENCE_FRAME', SKY_FRAMES);
}

/**
 * `ANGLE_2` from −90 to 180 (deg). The standard lets it run to 360, so −10 may be written 350, and an antenna may
 * pass the zenith. What is left lies under the ground or past a pole, and is likelier an `ANGLE_1` in the wrong place.
 */
function readSecondAngles(records: Records, metadata: Metadata, isRaDec: boolean): Sample[] {
  const samples = records.read({ name: 'ANGLE_2', min: -90, max: 360 }, 'deg');
  const odd = samples.filter(({ value }) => value > 90);
  const impossible = odd.find(({ value }) => value < 270 && (isRaDec || value > 180));
  if (impossible) {
    const expected = isRaDec ? 'a declination' : 'an elevation';
    throw new FormatError(impossible.place, `expected ${expected} for ANGLE_2, found ${impossible.value}`);
  }
  if (odd.length > 0) {
    const lines = shortList(odd.map(({ place }) => place.line ?? 0));
    metadata.warn('', `took ANGLE_2 above 90 as past the zenith, or from 270 on as negative (line ${lines})`);
  }
  return samples.map((sample) => (sample.value >= 270 ? { ...sample, value: sample.value - 360 } : sample));
}

/** The same direction with its second angle within ±90°, rad. */
function upright([first, second]: readonly number[]): readonly number[] {
  return Math.abs(second) > Math.PI / 2
    ? [(first + Math.PI) % (2 * Math.PI), Math.sign(second) * Math.PI - second]
    : [first, second];
}

/** A segment's `ANGLE_1` and `ANGLE_2` records, paired by their time. */
export function readDirections(
  records: Records,
  metadata: Metadata,
  earthOrientation?: EarthOrientation,
): Direction[] {
  if (!records.has('ANGLE_1') && !records.has('ANGLE_2')) return [];
  const stated = metadata.word('ANGLE_TYPE');
  if (stated !== undefined && stated !== 'RADEC' && stated !== 'AZEL') {
    metadata.warn('ANGLE_TYPE', `ignored angles of type ${quote(stated)}: only RADEC and AZEL are read`);
    return [];
  }
  const isRaDec = metadata.choice('ANGLE_TYPE', ['RADEC', 'AZEL']) === 'RADEC';
  const frame = isRaDec ? frameOf(metadata) : undefined;
  const corrections = ['CORRECTION_ANGLE_1', 'CORRECTION_ANGLE_2'].map((keyword) =>
    metadata.pendingCorrection(keyword, 'deg'),
  );

  const firsts = records.read({ name: 'ANGLE_1', min: -180, max: 360 }, 'deg');
  const seconds = readSecondAngles(records, metadata, isRaDec);
  // The standard asks producers to leave the effects of the atmosphere in the data.
  if (!isRaDec && seconds.some(({ value }) => Math.min(value, 180 - value) < LOW_ELEVATION)) {
    metadata.warn(
      'ANGLE_TYPE',
      `a TDM's elevations need not be free of refraction, which is 0.1° or more below ${LOW_ELEVATION}°; ` +
        'unless it is stated (--refraction), they are taken as free of it',
    );
  }
  const [firstsAt, secondsAt] = [firsts, seconds].map((samples) =>
    groupBy(samples, ({ epoch }) => epoch.toISOString()),
  );
  const directions: Direction[] = [];
  const unpaired: number[] = [];

  for (const time of new Set([...firstsAt.keys(), ...secondsAt.keys()])) {
    const pair = [firstsAt.get(time) ?? [], secondsAt.get(time) ?? []];
    if (pair.some((samples) => samples.length === 0)) {
      unpaired.push(pair.flat()[0].place.line ?? 0);
      continue;
    }
    const corrected = pair.map(([sample, ...repeats], axis) => {
      const clash = repeats.find(({ value }) => value !== sample.value);
      if (clash)
        throw new FormatError(
          clash.place,
          `expected one ANGLE_${axis + 1} at this time, but line ${sample.place.line} has another`,
        );
      return (sample.value + corrections[axis]) * DEGREE;
    });
    const [first, second] = upright(corrected);
    // Repeats are passed on, to be reported with all the others.
    for (const { place, epoch } of pair[0]) {
      const angles = frame
        ? raDecToGcrf({ ra: first, dec: second }, frame, epoch, earthOrientation)
        : { az: first, el: second };
      directions.push({ place, epoch, angles });
    }
  }
  if (unpaired.length > 0) {
    metadata.warn(
      '',
      `ignored angles that lack their other half at the same time (line ${shortList(unpaired)})`,
    );
  }
  return directions;
}
