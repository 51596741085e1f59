import type { Corrections, Epoch, MeasurementKind } from '@iod/astro';
import { TRACK_FORMATS, type TrackFormat } from '@iod/formats';
import type { SimulatedSensor, SensorKind } from '@iod/simulate';
import type { Command } from 'commander';
import { addDynamicsFlags, type DynamicsFlags } from '../options/dynamics.js';
import { utcTime } from '../options/epoch.js';
import { DURATION, positive } from '../options/quantities.js';
import { addSensorFlags, type SensorFlags } from '../options/sensor.js';
import { addSiteFlags, type SiteFlags } from '../options/sites.js';
import { corrections, numbers, oneOf, path, repeatable, seed, wholeNumber } from '../options/values.js';
import type { CommandDefinition } from '../program.js';
import { RADAR_TITLE, type RadarFlags, radarOptions } from '../solve/methods/kinematic-radar.js';

type Limits = readonly [from: number, to: number];

/** The flags of `iod simulate`, parsed. Times are in seconds. */
export interface SimulateFlags extends SiteFlags, SensorFlags, RadarFlags, DynamicsFlags {
  readonly elements?: readonly number[][];
  readonly state?: readonly number[][];
  readonly orbits?: readonly string[];
  readonly tle?: readonly string[];
  readonly epoch?: Epoch;
  readonly sensor: SensorKind | 'graves';
  readonly receiver?: string;
  readonly transmitter?: string;
  readonly measures?: readonly MeasurementKind[];
  readonly azimuth?: Limits;
  readonly elevation?: Limits;
  readonly distance?: Limits;
  readonly sunlit?: boolean;
  readonly start?: Epoch;
  readonly duration?: number;
  readonly passes?: number;
  readonly step?: number;
  readonly minSamples?: number;
  readonly maxArc?: number;
  readonly arcPlacement?: SimulatedSensor['arcPlacement'];
  readonly corrections: Corrections;
  readonly eop?: string;
  readonly seed: number;
  readonly format?: TrackFormat;
  readonly out?: string;
  readonly truth?: string;
}

const SENSORS = ['optical', 'range-radar', 'doppler-radar', 'coherent-radar', 'graves'] as const;
/** Angles come in pairs, since one alone cannot be read back. */
const MEASURES = {
  radec: ['ra', 'dec'],
  azel: ['az', 'el'],
  range: ['range'],
  'range-rate': ['rangeRate'],
  'range-accel': ['rangeAccel'],
  'range-jerk': ['rangeJerk'],
} as const;
const MEASURE_NAMES = Object.keys(MEASURES) as (keyof typeof MEASURES)[];

const EXAMPLES = `
Examples:
  iod simulate --sensor range-radar --site HILL=46.88,7.47,950 --passes 5 \\
    --sigma-angle 0.02deg --sigma-range 25m --out tracks.csv --truth truth.json
  iod simulate --sensor optical --site HILL=46.88,7.47,950 --orbits catalog.tle \\
    --sunlit --step 10s --max-arc 2min --sigma-angle 1arcsec --out night.tdm
  iod simulate --sensor coherent-radar --site HILL=46.88,7.47,950 --passes 5 \\
    --step 10s --max-arc 20s --arc-placement middle --sigma-angle 2mrad --sigma-range 2m \\
    --radar-carrier 3GHz --radar-bandwidth 5MHz --radar-integration 10s --radar-snr 25dB

A comment at the top of the tracks gives the flags for iod solve.`;

function addTargetFlags(command: Command): void {
  command
    .optionsGroup('Targets (all may be repeated and mixed; default: made-up low orbits):')
    .option(
      '--elements <a,e,i,raan,argp,nu>',
      'osculating GCRF elements, in km and degrees',
      repeatable(numbers('A_KM,E,I_DEG,RAAN_DEG,ARGP_DEG,NU_DEG', '7180,0.002,98.6,40,0,0')),
    )
    .option(
      '--state <x,y,z,vx,vy,vz>',
      'a GCRF state, in km and km/s',
      repeatable(numbers('X,Y,Z,VX,VY,VZ', '7000,0,0,0,5,5.7')),
    )
    .option('--orbits <file>', 'TLE, OMM or OPM, known by content; - is standard input', repeatable(path))
    .option('--tle <file>', 'the same as --orbits', repeatable(path));
}

function addViewFlags(command: Command): void {
  command
    .optionsGroup('Sensor:')
    .requiredOption(
      '--sensor <kind>',
      `${SENSORS.join(', ')}; coherent-radar measures angles, range and its three derivatives; graves is a bistatic Doppler radar with its own sites, field and noise`,
      oneOf(SENSORS),
    )
    .option('--receiver <id>', 'the site that measures, if there is a choice')
    .option('--transmitter <id>', 'the site that transmits, for a bistatic radar')
    .option(
      '--measures <list>',
      `in place of the kind's own: any of ${MEASURE_NAMES.join(', ')}, with commas`,
      (text) => text.split(',').flatMap((name) => MEASURES[oneOf(MEASURE_NAMES)(name.trim())]),
    )
    .option(
      '--azimuth <from,to>',
      'of the field, in degrees clockwise (default: all round)',
      numbers('FROM_DEG,TO_DEG', '90,270'),
    )
    .option(
      '--elevation <from,to>',
      'of the field, in degrees (default: 10,90)',
      numbers('FROM_DEG,TO_DEG', '15,40'),
    )
    .option(
      '--distance <from,to>',
      'of the field, in km (default: any)',
      numbers('FROM_KM,TO_KM', '200,3000'),
    )
    .option('--sunlit', 'see only sunlit targets, and only with the Sun 12 degrees down');
}

function addSamplingFlags(command: Command): void {
  command
    .optionsGroup('Times (a length of time needs a unit: ms, s, min, h, d):')
    .option('--epoch <time>', 'of --elements and --state, UTC (default: the start)', utcTime)
    .option('--start <time>', "UTC (default: the targets' latest epoch, or 2025-01-01)", utcTime)
    .option('--duration <length>', 'how long the sensor watches (default: 1d)', positive(DURATION))
    .option(
      '--passes <count>',
      'stop at this many (default: all, or 100 of made-up orbits)',
      wholeNumber(1, 1_000_000),
    )
    .option('--step <length>', 'between samples (default: 5s)', positive(DURATION))
    .option(
      '--min-samples <count>',
      'drop shorter passes (default: 3, or 1 for coherent-radar)',
      wholeNumber(1, 100_000),
    )
    .option('--max-arc <length>', 'keep at most this much of a pass', positive(DURATION))
    .option(
      '--arc-placement <part>',
      'that --max-arc keeps: start (default), middle or random',
      oneOf(['start', 'middle', 'random']),
    );
}

export const defineSimulate: CommandDefinition = (program, finish) => {
  const command = program
    .command('simulate')
    .description('make seeded, noisy tracks and their truth')
    .addHelpText('after', EXAMPLES);
  addViewFlags(command);
  addSiteFlags(command);
  addTargetFlags(command);
  addSamplingFlags(command);
  addSensorFlags(command, 'simulated');
  for (const option of radarOptions()) command.addOption(option.helpGroup(`${RADAR_TITLE}:`));
  addDynamicsFlags(command, 'j2');
  command
    .optionsGroup('Model:')
    .option(
      '--corrections <kind>',
      'in the measurements: none, light-time or astrometric',
      corrections,
      'light-time',
    )
    .option('--eop <file>', 'Earth orientation: IERS finals2000A or CelesTrak', path)
    .option('--seed <number>', 'of every random choice', seed, 0)
    .optionsGroup('Results:')
    .option(
      '--format <name>',
      `${TRACK_FORMATS.join(', ')} (default: by the extension of --out, or csv)`,
      oneOf(TRACK_FORMATS),
    )
    .option('--out <file>', 'write the tracks to this file, not to standard output', path)
    .option('--truth <file>', "write each track's true orbit and errors to this file, as JSON", path)
    .action(async (flags: SimulateFlags) => {
      const { runSimulate } = await import('./run.js');
      finish(await runSimulate(flags));
    });
};
