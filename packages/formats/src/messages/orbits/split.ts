// Each notation of the OPM and the OMM, cut into messages of plain fields.

import { type CsvRecord, isComment, splitLine } from '../../csv/records.js';
import type { Source } from '../../text/decode.js';
import { FormatError } from '../../text/format-error.js';
import { quote } from '../../text/printable.js';
import { findElements, parseXml, type XmlElement } from '../../xml/parse.js';
import type { Field, Message } from './fields.js';

export const KVN_START = /^\s*CCSDS_(OPM|OMM)_VERS\s*=/i;

/** Messages may follow one another, and a damaged one does not spoil the next. */
export function splitKvn({ file, lines }: Source): Message[] {
  const messages: Message[] = [];
  for (const [index, line] of lines.entries()) {
    const [text, place] = [line.trim(), { file, line: index + 1 }];
    const type = KVN_START.exec(text)?.[1].toUpperCase() as Message['type'] | undefined;
    if (type) messages.push({ type, place, fields: [] });
    const message = messages.at(-1);
    if (!message || /^($|COMMENT\b|META_ST(ART|OP)$)/i.test(text)) continue;
    const keyword = /^(\w+)\s*=/.exec(text)?.[1].toUpperCase();
    if (keyword) message.fields.push({ keyword, value: text.slice(text.indexOf('=') + 1).trim(), place });
    else message.fault ??= new FormatError(place, `expected KEYWORD = value, found ${quote(text)}`);
  }
  return messages;
}

function leavesOf({ name, attributes, children, text, place }: XmlElement): Field[] {
  if (children.length > 0) return children.flatMap(leavesOf);
  const keyword = name === 'USER_DEFINED' ? `${name}_${attributes.parameter}` : name;
  return [{ keyword: keyword.toUpperCase(), value: text, unit: attributes.units, place }];
}

export function splitXml(source: Source): Message[] {
  const root = parseXml(source);
  return (['OPM', 'OMM'] as const)
    .flatMap((type) =>
      findElements(root, type).map((element) => {
        const { place, attributes } = element;
        const version = { keyword: `CCSDS_${type}_VERS`, value: attributes.version ?? '', place };
        return { type, place, fields: [version, ...leavesOf(element)] };
      }),
    )
    .sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
}

/** The line on which each outermost object of valid JSON starts. No string of JSON spans lines. */
function objectLines(lines: readonly string[]): number[] {
  const starts: number[] = [];
  let [depth, inString] = [0, false];
  for (const [index, line] of lines.entries()) {
    for (let n = 0; n < line.length; n++) {
      if (line[n] === '\\') n++;
      else if (line[n] === '"') inString = !inString;
      else if (!inString && line[n] === '}') depth--;
      else if (!inString && line[n] === '{' && depth++ === 0) starts.push(index + 1);
    }
  }
  return starts;
}

/** OMM keywords as CelesTrak and Space-Track give them: a list of objects, or one. */
export function splitJson({ file, lines }: Source): Message[] {
  const text = lines.join('\n');
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1] ?? text.trimEnd().length;
    const line = /token '/.test(String(error)) ? undefined : text.slice(0, +position).split('\n').length;
    throw new FormatError({ file, line }, `expected valid JSON: ${(error as Error).message.slice(0, 100)}`);
  }
  const starts = objectLines(lines);
  return [parsed].flat().map((record, index) => {
    const place = { file, line: starts[index] };
    if (typeof record !== 'object' || record === null || Array.isArray(record))
      throw new FormatError({ file }, `expected an object of OMM keywords as item ${index + 1} of the list`);
    const fields = Object.entries(record).map(([keyword, value]) => ({
      keyword: keyword.toUpperCase(),
      value: value === null ? '' : typeof value === 'object' ? '{...}' : String(value).trim(),
      place,
    }));
    return { type: 'OMM', place, fields };
  });
}

/** OMM keywords as the headings of a table, which start at line `header` + 1. */
export function splitCsv({ file, lines }: Source, header: number): Message[] {
  const delimiter = /[;\t]/.exec(lines[header])?.[0] ?? ',';
  const [headings, ...rows] = lines.flatMap((text, index) =>
    index < header || isComment(text) ? [] : splitLine(text, delimiter, index + 1),
  );
  const keywords = headings.cells.map((cell) => cell.toUpperCase().replace(/[ -]/g, '_'));
  const isData = ({ cells }: CsvRecord): boolean =>
    cells.some((cell) => cell !== '') && cells.join() !== headings.cells.join();
  return rows.filter(isData).map(({ line, cells, fault }) => {
    const place = { file, line };
    const count = `expected ${keywords.length} cells, as in the header, found ${cells.length}`;
    const problem = fault ?? (cells.length === keywords.length ? undefined : count);
    // No element reaches a thousand, so a comma in one is a decimal comma.
    const values = cells.map((cell) =>
      /^[+-]?\d*,\d+(e[+-]?\d+)?$/i.test(cell) ? cell.replace(',', '.') : cell,
    );
    return {
      type: 'OMM',
      place,
      fields: keywords.map((keyword, column) => ({ keyword, value: values[column] ?? '', place })),
      fault: problem === undefined ? undefined : new FormatError(place, problem),
    };
  });
}
