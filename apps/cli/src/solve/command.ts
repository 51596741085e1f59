import type { Corrections } from '@iod/astro';
import type { TwoWayConvention } from '@iod/formats';
import { addDynamicsFlags, type DynamicsFlags } from '../options/dynamics.js';
import { checkEpoch } from '../options/epoch.js';
import { addSampleFlags, type SampleFlags } from '../options/samples.js';
import { addSensorFlags, type SensorFlags } from '../options/sensor.js';
import { addSiteFlags, type SiteFlags } from '../options/sites.js';
import { corrections, oneOf, path, probability, wholeNumber } from '../options/values.js';
import type { CommandDefinition } from '../program.js';
import { addMethodFlags, checkMethodFlags } from './methods/flag-groups.js';
import { methodNamed, METHODS } from './methods/index.js';

/** The flags of `iod solve`, parsed. They are plain data, apart from the sites. */
export interface SolveFlags extends SiteFlags, SensorFlags, DynamicsFlags, SampleFlags {
  readonly method: string;
  readonly corrections?: Corrections;
  readonly eop?: string;
  readonly twoWay?: TwoWayConvention;
  readonly confidence: number;
  /** A text that `epochChoice` accepts. */
  readonly epoch: string;
  readonly jobs?: number;
  readonly json?: boolean;
  readonly out?: string;
}

const MAX_JOBS = 64;

const EXAMPLES = `
Examples:
  iod solve pass.csv --site HILL=46.88,7.47,950 --sigma-angle 1arcsec
  iod solve radar.tdm --sites sites.csv --sigma-angle 0.02deg --sigma-range 25m --json

CSV columns, by name: track, time, site, transmitter, ra_deg, dec_deg, az_deg,
el_deg, range_km, range_rate_km_s, range_accel_km_s2, range_jerk_km_s3.

Exit status: 0, every track answered; 1, some failed and the rest were printed;
2, bad usage or an unreadable file.`;

export const defineSolve: CommandDefinition = (program, finish) => {
  const command = program
    .command('solve')
    .description('find the orbit of each track, with bounds that hold the true one')
    .argument('<file...>', 'observations as CSV or CCSDS TDM (KVN); - is standard input')
    .addHelpText('after', EXAMPLES);
  addSiteFlags(command);
  addSensorFlags(command, 'real');

  const methods = METHODS.map(({ name }) => name);
  command
    .optionsGroup('Model:')
    .option('--method <name>', `${methods.join(', ')}; auto goes by the measurements`, oneOf(methods), 'auto')
    .option(
      '--corrections <kind>',
      'none, light-time, or astrometric, which adds annual aberration (default: what the file says, or light-time)',
      corrections,
    )
    .option('--eop <file>', 'Earth orientation: IERS finals2000A or CelesTrak', path)
    .option(
      '--two-way <convention>',
      "whether a TDM's two-way range and Doppler are the round-trip or half of it",
      oneOf(['round-trip', 'half']),
    );
  addDynamicsFlags(command, 'j2');
  addMethodFlags(command);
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
  command
    .option(
      '--jobs <count>',
      'tracks solved at once (default: one for each processor)',
      wholeNumber(1, MAX_JOBS),
    )
    .option('--json', 'one line of JSON for each track, in place of the summary')
    .option('--out <file>', 'save the results as JSON lines with their whole sets, for iod propagate', path)
    .action(async (files: string[], flags: SolveFlags) => {
      checkMethodFlags(methodNamed(flags.method), flags);
      // Loaded on demand, so that each command pays only for its own code.
      const { runSolve } = await import('./run.js');
      finish(await runSolve(files, flags));
    });
};
