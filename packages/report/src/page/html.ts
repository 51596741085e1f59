// The only place where text becomes markup, so that all of it is escaped.

import { printable } from '@iod/formats/internal';

/** Text that is already HTML. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** A string or a number is text; `false` and `undefined` are nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const LONGEST_TEXT = 2000;

/** The text, cut short if it is longer. The cut is a copy, since a slice would keep the whole in memory. */
export function clipped(text: string, longest: number): string {
  return text.length > longest ? `${[...text.slice(0, longest + 1)].slice(0, -1).join('')}…` : text;
}

function written(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(written).join('');
  return printable(clipped(String(content), LONGEST_TEXT)).replace(
    /[&<>"']/g,
    (sign) => `&#${sign.charCodeAt(0)};`,
  );
}

/** A template of HTML whose values are escaped, unless they are `Markup`. */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.map((part, n) => part + written(values[n])).join(''));
}

/** `1 track`, `1,200 tracks`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? noun : plural}`;
}

/** The first `most` texts as a list, with a count of the rest. */
export function list(texts: readonly string[], most: number, total = texts.length): Content {
  const items = [...texts.slice(0, most), ...(total > most ? [`and ${total - most} more`] : [])];
  return items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
}
