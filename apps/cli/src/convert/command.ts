import { RESULT_FORMATS, type ResultFormat, TRACK_FORMATS, type TrackFormat } from '@iod/formats';
import { recordSettings } from '../options/provenance.js';
import { addReadingFlags, type ReadingFlags } from '../options/reading.js';
import { addSiteFlags, type SiteFlags } from '../options/sites.js';
import { oneOf, path } from '../options/values.js';
import type { CommandDefinition } from '../program.js';

/** The flags of `iod convert`, parsed. */
export interface ConvertFlags extends SiteFlags, ReadingFlags {
  readonly format?: TrackFormat | ConvertedFormat;
  readonly out?: string;
  readonly eop?: string;
}

/** Results are read from JSON, so that is not among the formats to which they are converted. */
export type ConvertedFormat = Exclude<ResultFormat, 'json'>;
export const CONVERTED_FORMATS = RESULT_FORMATS.filter((format) => format !== 'json');

const EXAMPLES = `
Examples:
  iod convert night.iod --sites sites.txt --out night.csv
  iod convert pass.csv --sites sites.csv --format tdm
  iod solve pass.csv --sites sites.csv --sigma-angle 1arcsec --out orbits.json
  iod convert orbits.json --out orbits.tle

Exit status: 0, every track converted; 1, some failed and the rest were written;
2, bad usage or an unreadable file.`;

export const defineConvert: CommandDefinition = (program, finish) => {
  const command = program
    .command('convert')
    .description('write observations as CSV or TDM, or results as OPM, TLE or CSV')
    .argument('<file...>', 'files or folders of observations, or files of JSON results; - is standard input')
    .addHelpText('after', EXAMPLES)
    .option(
      '--format <name>',
      `for observations: ${TRACK_FORMATS.join(', ')}; for results: ${CONVERTED_FORMATS.join(', ')} ` +
        '(default: by the extension of --out, or csv)',
      oneOf([...new Set([...TRACK_FORMATS, ...CONVERTED_FORMATS])]),
    )
    .option('--out <file>', 'write to this file in place of standard output', path)
    .option('--eop <file>', 'Earth orientation, for observations timed in UT1', path);
  addSiteFlags(command);
  addReadingFlags(command);
  const settings = recordSettings(command);
  command.action(async (files: string[], flags: ConvertFlags) => {
    const { runConvert } = await import('./run.js');
    finish(await runConvert(files, flags, settings()));
  });
};
