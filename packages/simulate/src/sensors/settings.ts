import { MEASUREMENT_KINDS, Site, type MeasurementKind, type Sensor } from '@iod/astro';
import { noiseAt, SECONDS_PER_DAY } from '@iod/astro/internal';
import { checkChoice, checkCount, checkKeys, checkRange, SimulationError } from '../errors.js';
import { checkNoise } from '../tracks/noise.js';
import type { FieldOfView, Lighting, SimulatedSensor, SensorKind } from './sensor.js';

/** A checked sensor with its defaults filled in. */
export interface SensorSettings extends Required<
  Omit<SimulatedSensor, 'transmitter' | 'field' | 'lighting'>
> {
  readonly transmitter?: Site;
  readonly field: Required<FieldOfView>;
  readonly lighting?: Required<Lighting>;
}

/** The most samples in one track. */
export const MAX_SAMPLES = 100_000;

const MEASURES: Record<SensorKind, readonly MeasurementKind[]> = {
  optical: ['ra', 'dec'],
  'range-radar': ['az', 'el', 'range'],
  'doppler-radar': ['az', 'el', 'rangeRate'],
  'coherent-radar': ['az', 'el', 'range', 'rangeRate', 'rangeAccel', 'rangeJerk'],
};

/** Far beyond any real constant error, in rad, km or s. */
const MAX_OFFSET = 1e5;

// prettier-ignore
const KEYS: readonly (keyof SimulatedSensor)[] = [
  'kind', 'site', 'transmitter', 'measures', 'field', 'lighting', 'step', 'minSamples', 'maxArc', 'arcPlacement',
  'noise', 'biases', 'offsets', 'refraction', 'corrections',
];

export function settingsOf(sensor: SimulatedSensor): SensorSettings {
  checkKeys('sensor', sensor, KEYS);
  const { kind, site, transmitter, lighting } = sensor;
  const {
    step = 5,
    minSamples = kind === 'coherent-radar' ? 1 : 3,
    maxArc = Infinity,
    arcPlacement = 'start',
  } = sensor;
  checkChoice('The kind of sensor', kind, Object.keys(MEASURES) as SensorKind[]);
  if (![site, transmitter ?? site].every((place) => place instanceof Site))
    throw new SimulationError("A sensor's site and transmitter must each be a Site");
  if (transmitter && kind === 'optical') throw new SimulationError('An optical sensor has no transmitter');
  if (lighting) checkKeys('lighting', lighting, ['maxSunElevationDeg']);
  const { noise, biases, offsets, refraction, corrections } = errorsOf(sensor);
  checkErrors({ noise, biases, offsets });
  const settings: SensorSettings = {
    ...{ kind, site, transmitter, noise, biases, offsets },
    measures: checkedMeasures(sensor.measures ?? MEASURES[kind]),
    field: checkedField(sensor.field ?? {}),
    lighting: lighting && {
      maxSunElevationDeg: checkRange(
        "The Sun's highest elevation",
        lighting.maxSunElevationDeg ?? -12,
        -90,
        90,
        'degrees',
      ),
    },
    step: checkRange('The step between samples', step, 0.001, SECONDS_PER_DAY, 's'),
    minSamples: checkCount('The least number of samples', minSamples, MAX_SAMPLES),
    maxArc: checkRange('The longest arc', maxArc, 0, Infinity, 's'),
    arcPlacement: checkChoice('The placement of the arc', arcPlacement, ['start', 'middle', 'random']),
    refraction: checkChoice('The refraction', refraction, ['none', 'optical', 'radio']),
    corrections: checkChoice('The corrections', corrections, ['none', 'light-time', 'astrometric']),
  };
  if (samplesWithin(maxArc, step) < minSamples)
    throw new SimulationError(`An arc of ${maxArc} s cannot hold ${minSamples} samples ${step} s apart`);
  return settings;
}

/** What the site says of its instrument, and otherwise what the sensor does. */
function errorsOf({
  site,
  noise = {},
  biases,
  offsets,
  refraction,
  corrections,
}: SimulatedSensor): Required<Sensor> {
  const own = site.sensor ?? {};
  const given = (values: object = {}): object =>
    Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
  return {
    noise: noiseAt(site, noise),
    biases: { ...biases, ...given(own.biases) },
    offsets: { ...offsets, ...given(own.offsets) },
    refraction: own.refraction ?? refraction ?? 'none',
    corrections: own.corrections ?? corrections ?? 'light-time',
  };
}

/** Both ends count, and round-off in the quotient does not lose the last. */
export function samplesWithin(seconds: number, step: number): number {
  return Math.floor((seconds / step) * (1 + 1e-14)) + 1;
}

function checkedMeasures(measures: readonly MeasurementKind[]): MeasurementKind[] {
  if (measures.length === 0) throw new SimulationError('A sensor must measure something');
  for (const kind of measures) checkChoice('A measurement', kind, MEASUREMENT_KINDS);
  return MEASUREMENT_KINDS.filter((kind) => measures.includes(kind));
}

function checkedField(field: FieldOfView): Required<FieldOfView> {
  checkKeys('field', field, ['azimuthDeg', 'elevationDeg', 'distance']);
  const { azimuthDeg = [0, 360], elevationDeg = [10, 90], distance = [0, Infinity] } = field;
  for (const end of [0, 1]) {
    checkRange('A limit of azimuth', azimuthDeg[end], -360, 360, 'degrees');
    checkRange('A limit of elevation', elevationDeg[end], -90, 90, 'degrees');
    checkRange('A limit of distance', distance[end], 0, Infinity, 'km');
  }
  if (azimuthDeg[0] === azimuthDeg[1])
    throw new SimulationError(`The limits of azimuth must differ, but both are ${azimuthDeg[0]}`);
  for (const [name, [low, high]] of Object.entries({ elevation: elevationDeg, distance })) {
    if (low >= high)
      throw new SimulationError(`The limits of ${name} must rise, not go from ${low} to ${high}`);
  }
  return { azimuthDeg, elevationDeg, distance };
}

function checkErrors({ noise, biases, offsets }: Pick<SensorSettings, 'noise' | 'biases' | 'offsets'>): void {
  checkNoise(noise);
  for (const [name, sigma = 0] of Object.entries(biases)) {
    checkChoice('A bias', name, ['angle', 'time', 'range', 'rangeRate']);
    checkRange(`The sigma of the ${name} bias`, sigma, 0, MAX_OFFSET);
  }
  for (const [name, offset = 0] of Object.entries(offsets)) {
    checkChoice('An offset', name, [...MEASUREMENT_KINDS, 'time']);
    checkRange(`The offset of ${name}`, offset, -MAX_OFFSET, MAX_OFFSET);
  }
}
