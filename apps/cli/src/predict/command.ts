import { type Corrections, DEGREE, Epoch, type Refraction, type Site } from '@iod/astro';
import { type Command, Option } from 'commander';
import { refraction } from '../options/calibration.js';
import { addFormatFlags, type FormatFlags } from '../options/format.js';
import { ANGLE, signed } from '../options/quantities.js';
import { parseSite } from '../options/sites.js';
import { corrections, decimal, path, refuse, repeatable } from '../options/values.js';
import type { CommandDefinition } from '../program.js';
import { step, target, type Target } from '../propagate/target.js';

export const PREDICTION_FORMATS = ['text', 'json', 'csv'] as const;
/** s. */
export const DEFAULT_STEP = 60;

/** The flags of `iod predict`, parsed. */
export interface PredictFlags extends FormatFlags<(typeof PREDICTION_FORMATS)[number]> {
  /** A site, or the id of one. */
  readonly site?: Site | string;
  readonly sites?: readonly string[];
  readonly track?: readonly string[];
  readonly at?: readonly Target[];
  readonly from?: Target;
  readonly to?: Target;
  /** s. */
  readonly step?: number;
  /** rad. */
  readonly minElevation?: number;
  readonly corrections?: Corrections;
  readonly refraction?: Refraction;
  readonly eop?: string;
  readonly confidence?: number;
}

const EXAMPLES = `
A time is UTC, as in 2025-03-15T21:00:00Z; or a span from the result's epoch,
as in +90min; or now, or a span from now, as in now+2h.

Exit status: 0, every track answered; 1, some failed and the rest were printed;
2, bad usage or an unreadable file.

Examples:
  iod solve pass.csv --site HILL=46.88,7.47,950 --out orbits.json
  iod predict orbits.json --at 2025-03-14T23:00:00Z
  iod predict orbits.json --site DOME=28.30,-16.51,2390 --at +90min --json
  iod predict orbits.json --from now --to now+8h --min-elevation 15deg`;

function time(text: string): Target {
  if (!text.startsWith('now')) return target(text);
  const now = Epoch.parse(new Date().toISOString());
  const epoch = text === 'now' ? now : target(text.slice('now'.length))(now);
  return () => epoch;
}

function siteOrId(text: string, earlier?: Site | string): Site | string {
  if (earlier !== undefined) refuse('A prediction is for one site.');
  return /[=,]/.test(text) || text.trim() === '' ? parseSite(text) : text.trim().normalize('NFC');
}

function elevation(text: string): number {
  const value = signed({ ...ANGLE, example: '15deg' })(text);
  return Math.abs(value) <= 90 * DEGREE ? value : refuse('Expected an angle from -90deg to 90deg.');
}

function confidence(text: string): number {
  const value = decimal(text);
  return value >= 0.5 && value <= 0.999 ? value : refuse('Expected a probability from 0.5 to 0.999.');
}

function addTimeFlags(command: Command): void {
  const at = new Option('--at <time>', 'one time; may be repeated').argParser(repeatable(time));
  command
    .optionsGroup('When (--at, or a span that ends at --to):')
    .addOption(at.conflicts(['from', 'to', 'step']))
    .option('--from <time>', "the span's start (default: the result's epoch)", time)
    .option('--to <time>', "the span's end", time)
    .option('--step <span>', `the time between its rows, such as 10s (default: ${DEFAULT_STEP}s)`, step)
    .option('--min-elevation <angle>', 'leave out the times at which the estimate is lower', elevation);
}

export const definePredict: CommandDefinition = (program, finish) => {
  const command = program
    .command('predict')
    .description('say where to point for a saved orbit, and how much sky to search')
    .argument('<result...>', 'files saved by the --out of iod solve or iod propagate; - is standard input')
    .addHelpText('after', EXAMPLES)
    .option('--track <name>', 'only this track of the files; may be repeated', repeatable(String))
    .optionsGroup('Where (default: the site that observed the track):')
    .option(
      '--site <id=lat,lon,height>',
      'WGS84, east positive, in degrees and metres; or only the id of a known site',
      siteOrId,
    )
    .option('--sites <file>', 'a list of sites, as for iod solve; may be repeated', repeatable(path));
  addTimeFlags(command);
  command
    .optionsGroup('Model:')
    .option(
      '--corrections <kind>',
      'none, light-time, or astrometric for a place among catalogue stars (default: as solved)',
      corrections,
    )
    .option(
      '--refraction <kind>',
      'to add to the elevations: none, optical or radio (default: none)',
      refraction,
    )
    .option('--eop <file>', 'Earth orientation: IERS finals2000A or CelesTrak', path)
    .optionsGroup('Results:')
    .option('--confidence <probability>', 'that the patch holds the object (default: as solved)', confidence);
  addFormatFlags(command, PREDICTION_FORMATS);
  command
    .option('--out <file>', 'save the predictions', path)
    .action(async (files: string[], flags: PredictFlags) => {
      if (!flags.at && !flags.to)
        command.error('say when: pass --at TIME, or --to TIME for a span, such as --at +90min');
      const { runPredict } = await import('./run.js');
      finish(await runPredict(files, flags));
    });
};
