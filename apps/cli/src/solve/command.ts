import type { Corrections } from '@iod/astro';
import { RESULT_FORMATS } from '@iod/formats';
import type { Command } from 'commander';
import { addCalibrationFlags, type CalibrationFlags } from '../options/calibration.js';
import { addDynamicsFlags, type DynamicsFlags } from '../options/dynamics.js';
import { checkEpoch } from '../options/epoch.js';
import { addFormatFlags, type FormatFlags } from '../options/format.js';
import { addJobsFlag } from '../options/jobs.js';
import { recordSettings } from '../options/provenance.js';
import { addReadingFlags, type ReadingFlags } from '../options/reading.js';
import { addSampleFlags, type SampleFlags } from '../options/samples.js';
import { addSensorFlags, type SensorFlags } from '../options/sensor.js';
import { addSiteFlags, type SiteFlags } from '../options/sites.js';
import { corrections, oneOf, path, probability } from '../options/values.js';
import type { CommandDefinition } from '../program.js';
import { addCompareFlags, type CompareFlags } from './compare-flags.js';
import { addMethodFlags, checkMethodFlags, impliedMethod } from './methods/flag-groups.js';
import { methodNamed, METHODS } from './methods/index.js';

/** The flags of `iod solve`, parsed, beside those of the methods. They are plain data, apart from the sites. */
export interface SolveFlags
  extends
    SiteFlags,
    SensorFlags,
    CalibrationFlags,
    ReadingFlags,
    DynamicsFlags,
    CompareFlags,
    SampleFlags,
    FormatFlags {
  readonly method: string;
  readonly corrections?: Corrections;
  readonly eop?: string;
  readonly confidence: number;
  /** A text that `epochChoice` accepts. */
  readonly epoch: string;
  readonly jobs?: number;
  readonly resume?: boolean;
  readonly report?: string;
}

const AFTER_FLAGS = `
Methods:
${METHODS.map(({ name, summary }) => `  ${name.padEnd(21)}${summary}`).join('\n')}

CSV columns, by name: track, time, site, transmitter, ra_deg, dec_deg, az_deg,
el_deg, range_km, range_rate_km_s, range_accel_km_s2, range_jerk_km_s3.

Exit status: 0, every track answered; 1, some failed and the rest were printed;
2, bad usage or an unreadable file.

Examples:
  iod solve pass.csv --site HILL=46.88,7.47,950 --sigma-angle 1arcsec
  iod solve radar.tdm --sites sites.csv --sigma-angle 0.02deg --sigma-range 25m
  iod solve seen.iod --sites sites.txt --compare catalogue.tle
  iod solve seen.iod --sites sites.txt --format tle
  iod solve night/ --sites sites.csv --out orbits.json
  iod predict orbits.json --site HILL=46.88,7.47,950 --at +90min`;

function addResultFlags(command: Command): void {
  command
    .optionsGroup('Results:')
    .option('--confidence <probability>', 'that the bounds hold the true orbit', probability, 0.99)
    .option(
      '--epoch <when>',
      'of the state: the first, middle or last observation, or a UTC time',
      checkEpoch,
      'first',
    );
  addSampleFlags(command);
  addFormatFlags(command, RESULT_FORMATS);
  command
    .option('--out <file>', 'save the results; as json they serve iod predict, propagate and convert', path)
    .option('--report <file>', 'also write an HTML page: figures for one track, a table for many', path)
    .option('--resume', 'go on with the interrupted run that had the same files, flags and --out');
  addJobsFlag(command);
}

export const defineSolve: CommandDefinition = (program, finish) => {
  const command = program
    .command('solve')
    .description('find the orbit of each track, with bounds that hold the true one')
    .argument('<file...>', 'CSV, CCSDS TDM or SeeSat IOD lines; a folder of them; or - for standard input')
    .addHelpText('after', AFTER_FLAGS);
  addSiteFlags(command);
  addSensorFlags(command, 'real');
  addCalibrationFlags(command);
  command
    .optionsGroup('Model:')
    .option('--method <name>', 'one of those below', oneOf(METHODS.map(({ name }) => name)), 'auto')
    .option(
      '--corrections <kind>',
      'none, light-time, or astrometric, which adds annual aberration (default: what the file says, or light-time)',
      corrections,
    )
    .option('--eop <file>', 'Earth orientation: IERS finals2000A or CelesTrak', path);
  addResultFlags(command);
  addCompareFlags(command);
  addReadingFlags(command);
  addDynamicsFlags(command, 'j2');
  addMethodFlags(command);
  const settings = recordSettings(command);
  command.action(async (files: string[], flags: SolveFlags) => {
    const isNamed = command.getOptionValueSource('method') !== 'default';
    const method = isNamed ? flags.method : impliedMethod(methodNamed(flags.method), flags);
    checkMethodFlags(methodNamed(method), flags);
    // Loaded on demand, so that each command pays only for its own code.
    const { runSolve } = await import('./run.js');
    finish(await runSolve(files, { ...flags, method }, { ...settings(), method }));
  });
};
