import { predictSky } from '@iod/determine';
import { joinResults, readEarthOrientation, type ResultJoiner, writeSummary } from '@iod/formats';
import { printable } from '@iod/formats/internal';
import { loadSolution } from '@iod/solvers';
import { EXIT, type ExitStatus } from '../exit.js';
import { checkStandardInput, readInput } from '../io/input.js';
import { tell } from '../io/messages.js';
import { type Answer, RESULT_START } from '../io/results.js';
import { formatOf } from '../options/format.js';
import { loadSites } from '../options/sites.js';
import { type Line, linesOf } from '../propagate/lines.js';
import { rewriteResults, type SavedLine } from '../propagate/saved.js';
import { VERSION } from '../version.js';
import { PREDICTION_FORMATS, type PredictFlags } from './command.js';
import { CSV_HEADER, csvRow } from './csv.js';
import { correctionsFor, siteFor, timesFor } from './plan.js';
import { onlyFinite, recordOf } from './record.js';
import { textOf } from './text.js';

const WITHOUT_EOP = 'The orbit was solved with --eop. Without it here, the site may be 400 m from its place';

/** Turns each track's lines of JSON into the format. */
function joinerFor(format: (typeof PREDICTION_FORMATS)[number]): ResultJoiner {
  if (format === 'json') return joinResults(format);
  const paragraphs = joinResults('text');
  let header = format === 'csv' ? CSV_HEADER : '';
  function end(): string {
    const unwritten = header;
    header = '';
    return unwritten;
  }
  function add(lines: string): string {
    const records = lines.split('\n').flatMap((line) => (line === '' ? [] : JSON.parse(line)));
    if (format === 'csv') return end() + records.map(csvRow).join('');
    if (records.length === 0) return '';
    return paragraphs.add(records[0].status === 'failed' ? writeSummary(records[0]) : textOf(records));
  }
  return { add, end };
}

/** The lines of the tracks that are `wanted`, each of which it takes from the `unseen`. */
async function* chosen(path: string, wanted: readonly string[], unseen: Set<string>): AsyncGenerator<Line> {
  const starts = wanted.map((name) => `${RESULT_START}${printable(JSON.stringify(name))},`);
  for await (const line of linesOf(path)) {
    const index = starts.findIndex((start) => line.text.startsWith(start));
    unseen.delete(wanted[index]);
    if (index >= 0) yield line;
  }
}

/** Runs `iod predict`. */
export async function runPredict(paths: readonly string[], flags: PredictFlags): Promise<ExitStatus> {
  const inputs = [...paths, ...(flags.sites ?? []), ...(flags.eop ? [flags.eop] : [])];
  checkStandardInput(inputs);
  const joiner = joinerFor(formatOf(flags, PREDICTION_FORMATS));
  const typed = typeof flags.site === 'object' ? flags.site : undefined;
  const listed = await loadSites({ sites: flags.sites, site: typed && [typed] });
  const eop = flags.eop ? await readInput(flags.eop) : undefined;
  const earthOrientation = eop && readEarthOrientation(eop.bytes, eop);
  const { confidence, minElevation, track: wanted } = flags;

  function answer(line: SavedLine): Answer {
    const { track, status, distribution, warnings } = loadSolution(line.json);
    const site = siteFor(line, flags.site, listed);
    const corrections = correctionsFor(line, flags, site);
    const refraction = site.sensor?.refraction ?? flags.refraction ?? 'none';
    const epochs = timesFor(distribution.epoch, flags);
    const options = { site, epochs, corrections, refraction, earthOrientation, confidence, minElevation };
    const predictions = predictSky(distribution, options);
    const viewing = {
      track,
      status,
      site: site.id,
      warnings: line.provenance?.settings.eop && !eop ? [...warnings, WITHOUT_EOP] : warnings,
      corrections,
      refraction,
      version: `iod ${VERSION}`,
    };
    const lines = predictions.map(
      (one) => `${printable(JSON.stringify(recordOf(one, viewing), onlyFinite))}\n`,
    );
    const notes = lines.length === 0 ? ['the estimate is below --min-elevation at every time'] : [];
    return { id: track, isWeak: status === 'weak', text: lines.join(''), notes };
  }

  const unseen = new Set(wanted);
  const files = paths.map((path) => (wanted ? chosen(path, wanted, unseen) : linesOf(path)));
  const status = await rewriteResults(files, answer, { format: 'json', out: flags.out, joiner }, inputs);
  for (const name of unseen) tell(`no track is named ${name}`);
  return unseen.size > 0 ? EXIT.badUsage : status;
}
