import { TRACK_FORMATS } from '@iod/formats';
import { formatOfPath } from '@iod/formats/internal';
import { type ExitStatus, UsageError } from '../exit.js';
import { listFiles, tellOfListing } from '../io/folders.js';
import { checkStandardInput } from '../io/input.js';
import { provenanceOf, type Settings } from '../options/provenance.js';
import { chunksOf, fileName } from '../propagate/lines.js';
import { CONVERTED_FORMATS, type ConvertFlags } from './command.js';
import type { Source } from './job.js';

/** Looks at the start of a file without losing it: a pipe cannot be read twice. */
async function peek(path: string): Promise<Source & { isJson: boolean }> {
  const rest = chunksOf(path);
  const first: Buffer = (await rest.next()).value ?? Buffer.alloc(0);
  async function* chunks(): AsyncGenerator<Buffer> {
    yield first;
    yield* rest;
  }
  return { path, chunks: chunks(), isJson: /^\s*[{[]/.test(first.toString('utf8', 0, 4096)) };
}

/** Runs `iod convert`. The first file tells whether they all hold observations or results. */
export async function runConvert(
  given: readonly string[],
  flags: ConvertFlags,
  settings: Settings,
): Promise<ExitStatus> {
  const aids = [...(flags.sites ?? []), ...(flags.eop ? [flags.eop] : [])];
  const listing = listFiles(given, flags.out ? [...aids, flags.out] : aids);
  if (listing.faults.length > 0) throw new UsageError(listing.faults[0]);
  tellOfListing(listing);
  const paths = listing.sources.map(({ path }) => path);
  const inputs = [...paths, ...aids];
  checkStandardInput(inputs);
  const first = await peek(paths[0]);
  const sources = [first, ...paths.slice(1).map((path) => ({ path, chunks: chunksOf(path) }))];
  const job = { sources, inputs, provenance: provenanceOf(settings) };

  function formatAmong<F extends NonNullable<ConvertFlags['format']>>(formats: readonly F[]): F | 'csv' {
    const asked =
      flags.format ??
      formatOfPath(flags.out, [...new Set([...formats, ...TRACK_FORMATS, ...CONVERTED_FORMATS])]);
    const format = asked === undefined ? 'csv' : formats.find((name) => name === asked);
    if (format) return format;
    const [content, advice] = first.isJson
      ? ['results', '']
      : ['no results', '; iod solve finds the orbits of observations'];
    throw new UsageError(
      `${fileName(first.path)} holds ${content}, so the formats are ${formats.join(', ')}, not ${asked}${advice}`,
    );
  }

  if (first.isJson) {
    const { convertResults } = await import('./results.js');
    return convertResults(job, formatAmong(CONVERTED_FORMATS), flags.out);
  }
  const { convertTracks } = await import('./tracks.js');
  return convertTracks(job, formatAmong(TRACK_FORMATS), flags);
}
