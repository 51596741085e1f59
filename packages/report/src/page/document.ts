// What every report has.

import type { Provenance, TrackResult } from '@iod/formats';
import type { ResultTable } from '@iod/formats/internal';
import { markup, Markup, type Content } from './html.js';
import { STYLE } from './style.js';

const MOST_ROWS = 200;

/** The whole page. Its policy forbids scripts and requests. */
export function documentOf(title: string, body: Content, layout: 'narrow' | 'wide' = 'narrow'): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body class="${layout}">
<main>
${body}
</main>
</body>
</html>
`.text;
}

/** Nothing, if there is no content. */
export function section(heading: string, ...parts: Content[]): Content {
  const body = markup`${parts}`;
  return body.text !== '' && markup`<section>\n<h2>${heading}</h2>\n${body}\n</section>\n`;
}

export function statusBadge(status: TrackResult['status']): Markup {
  return markup`<span class="status ${status}">${status === 'ok' ? status : status.toUpperCase()}</span>`;
}

/** Names and their values, leaving out those that have none. */
export function facts(entries: readonly (readonly [name: string, value: Content])[]): Content {
  const rows = entries.flatMap(([name, value]) =>
    value === undefined || value === false ? [] : markup`<dt>${name}</dt><dd>${value}</dd>\n`,
  );
  return rows.length > 0 && markup`<dl>\n${rows}</dl>\n`;
}

/** What is too wide for a phone scrolls by itself, by keyboard too. */
export function scrolling(label: string, content: Content): Markup {
  return markup`<div class="scroll" role="group" tabindex="0" aria-label="${label}">${content}</div>\n`;
}

export function tableOf({ headings, rows, textColumns, note }: ResultTable): Content {
  if (rows.length === 0) return false;
  const align = (column: number): Content => column >= textColumns && markup` class="number"`;
  const head = headings.map((heading, n) => markup`<th scope="col"${align(n)}>${heading}</th>`);
  const body = rows.slice(0, MOST_ROWS).map((row) => {
    const cells = headings.slice(1).map((_, n) => markup`<td${align(n + 1)}>${row[n + 1]}</td>`);
    return markup`<tr><th scope="row">${row[0]}</th>${cells}</tr>\n`;
  });
  const rest = rows.length > MOST_ROWS ? `and ${rows.length - MOST_ROWS} more` : note;
  return [
    scrolling(
      headings[0],
      markup`<table>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body}</tbody>\n</table>`,
    ),
    rest !== undefined && markup`<p class="note">${rest}</p>`,
  ];
}

function settingText(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.length > 0 ? value.map(settingText).join('; ') : undefined;
  if (value === true) return 'yes';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function settingsSection(provenance?: Provenance): Content {
  if (!provenance) return false;
  const { version, created, settings } = provenance;
  return section(
    'Settings',
    facts(Object.entries(settings).map(([name, value]) => [name, settingText(value)])),
    markup`<p class="note">Made by ${version}${created && ` at ${created}`}.</p>`,
  );
}
