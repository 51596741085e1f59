import { writeJsonLine, type Provenance, type TrackResult, type WrittenComparison } from '@iod/formats';
import { percent, WEAK_NOTICE } from '@iod/formats/internal';
import { checkOptions } from '../options.js';
import { documentOf, scrolling, section, settingsSection } from './document.js';
import { clipped, counted, list, markup, type Content, type Markup } from './html.js';
import { HEADINGS, parseLine, rowOf, STATUS_ORDER } from './track-row.js';

/** What a track's row adds to its result. */
export interface SummaryRowOptions {
  /** The name of the file that held the track. */
  readonly file?: string;
  /** Best first. The row has the first. */
  readonly comparisons?: readonly WrittenComparison[];
}

/** Of each status. */
const MOST_ROWS = 1000;
const [MOST_FAULTS, LONGEST_FAULT] = [100, 800];

/**
 * The report of many tracks: one table, with the failed tracks first, then the weak ones, then the rest, each in the
 * order in which they were added. It counts every track, and keeps rows for the first 1,000 of each status.
 */
export class SummaryReport {
  readonly #counts = { failed: 0, weak: 0, ok: 0 };
  readonly #rows: Record<TrackResult['status'], Markup[]> = { failed: [], weak: [], ok: [] };
  readonly #confidences = new Set<number>();
  readonly #faults: string[] = [];
  #faultCount = 0;

  /** Adds a result, or its line of JSON as `writeJsonLine` gives it. Throws `IodError` at any other text. */
  add(result: TrackResult | string, options: SummaryRowOptions = {}): void {
    checkOptions(options, ['file', 'comparisons']);
    const line = parseLine(typeof result === 'string' ? result : writeJsonLine(result, options));
    if (this.#counts[line.status] < MOST_ROWS) {
      this.#rows[line.status].push(rowOf(line, options.file));
      if (line.status !== 'failed') this.#confidences.add(line.confidence);
    }
    this.#counts[line.status]++;
  }

  /** Tells of tracks that the table lacks, such as those of an unreadable file. The first 100 are listed above it. */
  addFault(message: string): void {
    if (this.#faultCount++ < MOST_FAULTS) this.#faults.push(clipped(message, LONGEST_FAULT));
  }

  /** The self-contained HTML page of what has been added. */
  write(provenance?: Provenance): string {
    const { failed, weak, ok } = this.#counts;
    const tally = STATUS_ORDER.map(
      (status) => `${this.#counts[status].toLocaleString('en-US')} ${status}`,
    ).join(', ');
    const title = `${counted(failed + weak + ok, 'track')}: ${tally}`;
    const faults = list(this.#faults, MOST_FAULTS, this.#faultCount);
    const body = [
      markup`<h1>${title}</h1>\n`,
      faults && markup`<div class="banner outside"><b>Missing from this report</b>${faults}</div>\n`,
      weak > 0 &&
        markup`<p class="banner doubt">${counted(weak, 'track is', 'tracks are')} marked ${WEAK_NOTICE}</p>\n`,
      failed + weak + ok > 0 && section('Tracks', this.#notes(), this.#table()),
      settingsSection(provenance),
    ];
    return documentOf(title, body, 'wide');
  }

  #notes(): Content {
    const levels = [...this.#confidences].map(percent).join(' or ');
    const unlisted = STATUS_ORDER.filter((status) => this.#counts[status] > MOST_ROWS).map((status) => {
      const count = counted(this.#counts[status] - MOST_ROWS, `more ${status} track`);
      return markup`<p class="banner doubt">Not listed: ${count}. The results have them all.</p>\n`;
    });
    return [
      levels &&
        markup`<p class="note">Osculating GCRF elements, each above its ${levels} bounds. rms/sigma is that of the site and kind of measurement that fit worst.</p>\n`,
      unlisted,
    ];
  }

  #table(): Markup {
    const rows = STATUS_ORDER.map((status) => this.#rows[status]);
    return scrolling(
      'Tracks',
      markup`<table class="tracks">\n<thead>${HEADINGS}</thead>\n<tbody>\n${rows}</tbody>\n</table>`,
    );
  }
}
