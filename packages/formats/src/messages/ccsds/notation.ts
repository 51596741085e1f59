// The two notations of CCSDS navigation messages. A message is described once, against `Notation`.

import { Epoch } from '@iod/astro';
import { printable } from '../../text/printable.js';

type Lines = readonly string[];

/** How the parts of a message become lines. */
export interface Notation {
  pair(keyword: string, value: string, unit?: string): string;
  userDefined(name: string, value: string): string;
  /** A TDM's record. */
  observation(keyword: string, time: string, value: string): string;
  comments(texts: Lines): Lines;
  /** XML has an element for each block. KVN puts `marker`_START and _STOP around some. */
  block(element: string, lines: Lines, marker?: string): Lines;
  message(type: 'OPM' | 'OEM' | 'TDM', header: Lines, segments: readonly Lines[]): Lines;
}

/** Of the ODM and of the TDM. We use nothing that came later, and more programs read it. */
const VERSION = '2.0';
/** A line of KVN has at most 254 characters. */
const LONGEST_TEXT = 220;
const COMMENT_LINE = /\S.{0,108}(?=\s|$)|\S{1,109}/g;
const SPELT_OUT: Record<string, string> = { σ: ' sigma', '°': ' deg', '″': ' arcsec', '−': '-', '±': '+/-' };

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
export const XML_NAMESPACE = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Printable ASCII. Accents are dropped, and what has no spelling becomes its escape. */
export function ascii(text: string): string {
  return text
    .replace(/[σ°″−±]/g, (sign) => SPELT_OUT[sign])
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[^ -~]/g, escaped);
}

/** A name on one line. It keeps its letters, or it would no longer match the user's list of sites. */
function oneLine(text: string): string {
  const line = printable(text.trim()).slice(0, LONGEST_TEXT);
  return line.replace(/[\p{Cs}\ufffe\uffff]/gu, escaped) || 'UNKNOWN';
}

function wrapped(texts: Lines): Lines {
  return texts.flatMap((text) => ascii(text).match(COMMENT_LINE) ?? []);
}

function markup(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export const KVN: Notation = {
  pair: (keyword, value, unit) => `${keyword} = ${oneLine(value)}${unit ? ` [${unit}]` : ''}`,
  userDefined: (name, value) => KVN.pair(`USER_DEFINED_${name}`, value),
  observation: (keyword, time, value) => `${keyword} = ${time} ${value}`,
  comments: (texts) => wrapped(texts).map((line) => `COMMENT ${line}`),
  block: (_, lines, marker) => (marker ? [`${marker}_START`, ...lines, `${marker}_STOP`] : lines),
  message: (type, header, segments) => [
    `CCSDS_${type}_VERS = ${VERSION}`,
    ...header,
    ...segments.flatMap((lines) => ['', ...lines]),
  ],
};

const indented = (lines: Lines): Lines => lines.map((line) => `  ${line}`);

export const XML: Notation = {
  pair: (keyword, value, unit) =>
    `<${keyword}${unit ? ` units="${unit}"` : ''}>${markup(oneLine(value))}</${keyword}>`,
  userDefined: (name, value) => `<USER_DEFINED parameter="${name}">${markup(oneLine(value))}</USER_DEFINED>`,
  observation: (keyword, time, value) =>
    `<observation><EPOCH>${time}</EPOCH><${keyword}>${value}</${keyword}></observation>`,
  comments: (texts) => wrapped(texts).map((line) => `<COMMENT>${markup(line)}</COMMENT>`),
  block: (element, lines) => [`<${element}>`, ...indented(lines), `</${element}>`],
  message(type, header, segments) {
    const body = segments.flatMap((lines) => XML.block('segment', lines));
    return [
      `<${type.toLowerCase()} id="CCSDS_${type}_VERS" version="${VERSION}">`,
      ...indented([...XML.block('header', header), ...XML.block('body', body)]),
      `</${type.toLowerCase()}>`,
    ];
  },
};

/** One message in XML as a document of its own. */
export function xmlDocument(message: string): string {
  return XML_DECLARATION + message.replace(' ', ` ${XML_NAMESPACE} `);
}

/** What every message starts with. `created` is UTC in ISO 8601. */
export function headerLines(notation: Notation, comments: Lines, created = new Date().toISOString()): Lines {
  return [
    ...notation.comments(comments),
    notation.pair('CREATION_DATE', Epoch.parse(created).toISOString().replace(/Z$/, '')),
    notation.pair('ORIGINATOR', 'IOD'),
  ];
}

/** UTC, without the zone letter that some readers refuse. */
export function timeText(epoch: Epoch): string {
  return epoch.toISOString().slice(0, -1);
}

/** The standards allow 16 digits, and no exponent without a decimal point. */
export function numberText(value: number): string {
  const plain = String(Number(value.toPrecision(16)));
  const isPlain = !plain.includes('e') && plain.replace(/\D/g, '').length <= 16;
  return isPlain ? plain.replace(/^-?\d+$/, '$&.0') : value.toExponential(15);
}

export function joinLines(lines: Lines): string {
  return `${lines.join('\n')}\n`;
}
