import type { Source } from '../text/decode.js';
import { attempt, FormatError } from '../text/format-error.js';
import { quote } from '../text/printable.js';
import { findElements, parseXml, type XmlElement } from '../xml/parse.js';
import { checkVersion, conventionIn, type Pair, type Segment } from './kvn.js';

function keywordOf({ name }: XmlElement): string {
  return name.toUpperCase();
}

function contentOf({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => keywordOf(child) !== 'COMMENT');
}

function unexpected(element: XmlElement, expected: string): FormatError {
  return new FormatError(element.place, `expected ${expected}, found the element ${quote(element.name)}`);
}

/** The element as a line of KVN, where a unit follows the value in brackets. */
function pairOf(element: XmlElement, time?: string): Pair {
  const { text, attributes, place, children } = element;
  if (children.length > 0) throw unexpected(children[0], `a value in ${quote(element.name)}`);
  const words = [time, text.replace(/\s+/g, ' '), attributes.units && `[${attributes.units}]`];
  return { keyword: keywordOf(element), value: words.filter(Boolean).join(' '), place };
}

function recordsOf(observation: XmlElement): Pair[] {
  if (keywordOf(observation) !== 'OBSERVATION') throw unexpected(observation, 'an observation');
  const content = contentOf(observation);
  const values = content.filter((child) => keywordOf(child) !== 'EPOCH');
  const epoch = content.find((child) => keywordOf(child) === 'EPOCH');
  if (!epoch || values.length === 0 || content.length > values.length + 1)
    throw new FormatError(observation.place, 'expected one EPOCH and a measurement in the observation');
  return values.map((value) => pairOf(value, epoch.text));
}

function segmentOf(element: XmlElement): Segment {
  const segment: Segment = { place: element.place, metadata: [], data: [] };
  const fault = attempt(() => {
    if (keywordOf(element) !== 'SEGMENT') throw unexpected(element, 'a segment');
    const parts = contentOf(element);
    if (parts.map(keywordOf).join() !== 'METADATA,DATA')
      throw new FormatError(element.place, 'expected the elements metadata and data in the segment');
    segment.twoWay = conventionIn(
      findElements(parts[0], 'COMMENT')
        .map(({ text }) => text)
        .join(),
    );
    for (const child of contentOf(parts[0])) segment.metadata.push(pairOf(child));
    for (const child of contentOf(parts[1])) for (const record of recordsOf(child)) segment.data.push(record);
  });
  return fault instanceof FormatError ? { ...segment, fault } : segment;
}

/** The segments of every TDM in an XML document, which may wrap them in an NDM or a SOAP envelope. */
export function xmlSegments(source: Source): Segment[] {
  const root = parseXml(source);
  const messages = findElements(root, 'tdm');
  if (messages.length === 0) throw unexpected(root, 'a CCSDS TDM in this XML');
  return messages.flatMap((message) => {
    const { attributes, place } = message;
    if (attributes.version !== undefined)
      checkVersion({ keyword: 'CCSDS_TDM_VERS', value: attributes.version, place });
    const segments = findElements(message, 'body').flatMap(contentOf);
    if (segments.length === 0)
      throw new FormatError(place, 'expected a body with segments in the TDM, found none');
    return segments.map(segmentOf);
  });
}
