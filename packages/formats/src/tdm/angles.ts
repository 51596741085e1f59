import { DEGREE, type EarthOrientation, type Epoch, type Observation } from '@iod/astro';
import { FormatError, type Place } from '../text/format-error.js';
import { quote, shortList } from '../text/printable.js';
import { groupBy } from '../tracks/assemble.js';
import { raDecToGcrf, SKY_FRAMES, type SkyFrame } from '../sky/frames.js';
import type { Metadata } from './metadata.js';
import type { Records } from './records.js';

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

/** A segment's `ANGLE_1` and `ANGLE_2` records, paired by their time. */
export function readDirections(
  records: Records,
  metadata: Metadata,
  orientation?: EarthOrientation,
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
  const seconds = records.read({ name: 'ANGLE_2', min: -90, max: 90 }, 'deg');
  // The standard asks producers to leave the effects of the atmosphere in the data.
  if (!isRaDec && seconds.some(({ value }) => value < LOW_ELEVATION)) {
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
    const [first, second] = pair.map(([sample, ...repeats], axis) => {
      const clash = repeats.find(({ value }) => value !== sample.value);
      if (clash)
        throw new FormatError(
          clash.place,
          `expected one ANGLE_${axis + 1} at this time, but line ${sample.place.line} has another`,
        );
      return (sample.value + corrections[axis]) * DEGREE;
    });
    // Repeats are passed on, to be reported with all the others.
    for (const { place, epoch } of pair[0]) {
      const angles = frame
        ? raDecToGcrf({ ra: first, dec: second }, frame, epoch, orientation)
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
