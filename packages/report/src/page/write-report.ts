import type { Solution, Track } from '@iod/astro';
import type { Provenance, TrackFailure, TrackResult, WrittenComparison } from '@iod/formats';
import { comparisonLines, solutionTables, WEAK_NOTICE } from '@iod/formats/internal';
import type { OrbitPlotOptions } from '../figures/draws.js';
import { checkOptions } from '../options.js';
import { documentOf, facts, section, settingsSection, statusBadge, tableOf } from './document.js';
import { grid, residualFigures, skyFigure, uncertaintyFigures } from './figures.js';
import { counted, list, markup, type Content } from './html.js';

/** What a report adds to a result. */
export interface ReportOptions extends OrbitPlotOptions {
  /** The observations. Without them the page has no track on the sky. */
  readonly track?: Track;
  /** The name of the file that held the track. */
  readonly file?: string;
  /** Known orbits, and how each stands to the solution. */
  readonly comparisons?: readonly WrittenComparison[];
  /** The program's version and settings. */
  readonly provenance?: Provenance;
}

const MOST_WARNINGS = 100;
const MOST_COMPARISONS = 50;

/**
 * One track's result as a self-contained HTML page, with no script. A figure that cannot be drawn is replaced by the
 * reason. Throws `IodError` at an unknown option, or if the solution holds a number that is not finite.
 */
export function writeReport(result: TrackResult, options: ReportOptions = {}): string {
  checkOptions(options, ['track', 'file', 'comparisons', 'provenance', 'truth']);
  const { track: id, status } = result;
  return documentOf(`${status === 'ok' ? '' : `${status.toUpperCase()}: `}Track ${id}`, [
    markup`<h1>Track ${id} ${statusBadge(status)}</h1>\n`,
    result.status === 'failed' ? failureParts(result, options) : solutionParts(result, options),
    settingsSection(options.provenance),
  ]);
}

function inputFacts({ file, track }: ReportOptions): [string, Content][] {
  const observations = track?.observations ?? [];
  const [first, last] = [observations.at(0), observations.at(-1)].map((one) => one?.epoch.toISOString());
  const times = first === last ? `at ${first}` : `from ${first} to ${last}`;
  return [
    ['File', file],
    ['Data', first !== undefined && `${counted(observations.length, 'observation')} ${times}`],
  ];
}

function failureParts({ error }: TrackFailure, options: ReportOptions): Content {
  const { track } = options;
  return [
    markup`<p class="banner failed">No orbit: ${error}</p>\n`,
    facts(inputFacts(options)),
    Boolean(track?.observations.length) && section('Observations', grid(skyFigure(track))),
  ];
}

function comparisonParts(solution: Solution, comparison: WrittenComparison): Content {
  const [heading, ...lines] = comparisonLines(solution, comparison);
  const kind = !comparison.isHeld ? 'outside' : solution.status === 'ok' ? 'ok' : 'doubt';
  return markup`<div class="banner ${kind}"><b>${heading}</b>${list(lines, MOST_WARNINGS)}</div>\n`;
}

function solutionParts(solution: Solution, options: ReportOptions): Content {
  const { status, method, startedFrom, distribution, warnings } = solution;
  const { track, comparisons = [], truth } = options;
  const tables = solutionTables(solution);
  const isOpen = tables.elements.rows.some((row) => row.includes('open'));
  return [
    status === 'weak' && markup`<p class="banner weak">${WEAK_NOTICE}</p>\n`,
    facts([
      ['Method', startedFrom ? `${method}, started from ${startedFrom}` : method],
      ['Epoch', `${distribution.epoch.toISOString()}, frame GCRF`],
      ...inputFacts(options),
    ]),
    section(
      'Warnings',
      warnings.length > 0 && markup`<div class="banner doubt">${list(warnings, MOST_WARNINGS)}</div>`,
    ),
    section(
      status === 'weak' ? 'Orbit (weak: go by the bounds, not the estimate)' : 'Orbit',
      tableOf(tables.elements),
      markup`<p class="note">Osculating elements. Low and high are the ends of each over the confidence region${
        isOpen && '; an open end is one that the data do not limit'
      }.</p>`,
      tableOf(tables.state),
    ),
    section('Alternatives', tableOf(tables.alternatives)),
    section(
      'Comparisons',
      comparisons.slice(0, MOST_COMPARISONS).map((comparison) => comparisonParts(solution, comparison)),
      comparisons.length > MOST_COMPARISONS &&
        markup`<p class="note">and ${comparisons.length - MOST_COMPARISONS} more</p>`,
    ),
    section(
      'Observations',
      grid(residualFigures(solution), skyFigure(track, solution)),
      [tables.residuals, tables.outliers, tables.sigmas].map(tableOf),
    ),
    section('Uncertainty', uncertaintyFigures(solution, { truth })),
  ];
}
