import { ARCSECOND, type MeasurementKind, type Site } from '@iod/astro';
import { gravesLikeRadar, type SimulatedSensor } from '@iod/simulate';
import { UsageError } from '../exit.js';
import { biasesOf, noiseOf } from '../options/sensor.js';
import { SITE_COORDINATES, siteFlag } from '../options/sites.js';
import { radarNoiseOf, radarWords } from '../solve/methods/kinematic-radar.js';
import type { SimulateFlags } from './command.js';

/** The fields that are set, so that they can be laid over a preset. */
function given<T extends object>(fields: T): Partial<T> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<T>;
}

function linkOf(flags: SimulateFlags, sites: readonly Site[]): Pick<SimulatedSensor, 'site' | 'transmitter'> {
  function named(id: string): Site {
    const site = sites.find((candidate) => candidate.id === id.normalize('NFC'));
    if (site) return site;
    throw new UsageError(`unknown site "${id}"; pass ${siteFlag(id, SITE_COORDINATES)} or --sites FILE`);
  }
  const transmitter = flags.transmitter === undefined ? undefined : named(flags.transmitter);
  if (flags.receiver !== undefined) return { site: named(flags.receiver), transmitter };
  const others = sites.filter((site) => site !== transmitter);
  if (others.length === 1) return { site: others[0], transmitter };
  throw new UsageError(
    sites.length === 0
      ? `no site is given; pass --site ID=${SITE_COORDINATES} or --sites FILE`
      : `it is not clear which site measures; pass --receiver ID, such as --receiver ${sites[0].id}`,
  );
}

function baseSensor(flags: SimulateFlags, sites: readonly Site[]): SimulatedSensor {
  if (flags.sensor !== 'graves') return { kind: flags.sensor, ...linkOf(flags, sites) };
  if (sites.length === 0 && flags.receiver === undefined && flags.transmitter === undefined)
    return gravesLikeRadar();
  throw new UsageError('--sensor graves has its own sites; for others, pass --sensor doppler-radar');
}

export function sensorOf(flags: SimulateFlags, sites: readonly Site[]): SimulatedSensor {
  const base = baseSensor(flags, sites);
  const { measures, step, minSamples, maxArc, arcPlacement, corrections, azimuth, elevation, distance } =
    flags;
  const biases = biasesOf(flags);
  return {
    ...base,
    ...given({ measures, step, minSamples, maxArc, arcPlacement, corrections }),
    field: { ...base.field, ...given({ azimuthDeg: azimuth, elevationDeg: elevation, distance }) },
    lighting: flags.sunlit ? {} : undefined,
    noise: { ...base.noise, ...given(noiseOf(flags)), ...radarNoiseOf(flags) },
    biases: biases === 'none' ? {} : given(biases),
  };
}

/** About each sigma or bias that is given for a range or derivative which the sensor does not measure. */
export function idleFlagWarnings(flags: SimulateFlags, measured: readonly MeasurementKind[]): string[] {
  const biases = biasesOf(flags);
  const errors = { sigma: noiseOf(flags), bias: biases === 'none' ? {} : biases };
  const isRadarIdle = radarWords(flags).length > 0 && !measured.some((kind) => /^range./.test(kind));
  const idle = Object.entries(errors).flatMap(([prefix, sizes]) =>
    Object.keys(given(sizes))
      .filter((kind) => kind.startsWith('range') && !measured.some((other) => other === kind))
      .map((kind) => kind.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`))
      .map((name) => `--${prefix}-${name} changes nothing, since the sensor measures no ${name}`),
  );
  return isRadarIdle ? [...idle, 'the --radar flags change nothing; pass --sensor coherent-radar'] : idle;
}

/** The flags that describe this sensor to `iod solve`. */
export function solveFlagsFor(
  { site, transmitter = site, noise = {}, biases = {}, corrections }: SimulatedSensor,
  flags: SimulateFlags,
): string {
  const radar = radarWords(flags);
  const rates = radar.length > 0 ? {} : noise;
  const flag = (name: string, value: number, unit: string): string =>
    `--${name} ${Number(value.toPrecision(10))}${unit}`;
  const sigmas = [
    ['angle', (noise.angle ?? 0) / ARCSECOND, 'arcsec'],
    ['range', noise.range, 'km'],
    ['range-rate', rates.rangeRate, 'km/s'],
    ['range-accel', rates.rangeAccel, 'km/s2'],
    ['range-jerk', rates.rangeJerk, 'km/s3'],
  ] as const;
  const { angle = 0, time = 0, range = 0, rangeRate = 0 } = biases;
  // Only a file can say what a site knows of its own sensor.
  const files = site.sensor ? (flags.sites ?? []) : [];
  const typed = site.sensor ? (flags.site ?? []) : [...new Set([site, transmitter])];
  const places = [
    ...files.map((file) => `--sites ${file}`),
    ...typed.map(({ id, latitudeDeg, longitudeDeg, heightM }) =>
      siteFlag(id, `${latitudeDeg},${longitudeDeg},${heightM}`),
    ),
  ];
  return [
    ...places,
    ...sigmas.flatMap(([name, sigma, unit]) => (sigma ? flag(`sigma-${name}`, sigma, unit) : [])),
    ...radar,
    ...(angle + time + range + rangeRate === 0 && !site.sensor?.biases
      ? ['--no-bias']
      : [
          flag('bias-angle', angle / ARCSECOND, 'arcsec'),
          flag('bias-time', time, 's'),
          flag('bias-range', range, 'km'),
          ...(noise.rangeRate || rangeRate ? [flag('bias-range-rate', rangeRate, 'km/s')] : []),
        ]),
    `--corrections ${corrections}`,
    ...modelWords(flags),
  ].join(' ');
}

function modelWords(flags: SimulateFlags): string[] {
  const { dynamics = 'j2', gravity, gravityDegree, areaToMass, dragCoefficient, reflectivity, eop } = flags;
  const settings = given({
    dynamics,
    gravity,
    'gravity-degree': gravityDegree,
    'area-to-mass': areaToMass === undefined ? undefined : `${areaToMass}m2/kg`,
    'drag-coefficient': dragCoefficient,
    reflectivity,
    eop,
  });
  return Object.entries(settings).map(([name, value]) => `--${name} ${value}`);
}
