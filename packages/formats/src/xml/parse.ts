import { SaxesParser } from 'saxes';
import type { Source } from '../text/decode.js';
import { FormatError, type Place } from '../text/format-error.js';

const MAX_DEPTH = 64;
const MAX_ELEMENTS = 2_000_000;
const MAX_ATTRIBUTES = 100;
const MAX_VALUE_LENGTH = 10_000;

/** An element. Names have no namespace prefix. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** The text directly inside, trimmed, with character references and CDATA resolved. */
  readonly text: string;
  readonly place: Place;
}

interface OpenElement extends XmlElement {
  children: XmlElement[];
  text: string;
}

const NO_ATTRIBUTES = Object.freeze({});
const NO_CHILDREN: XmlElement[] = [];

/**
 * The root element of well-formed XML. Only XML's five own entities are known: nothing is fetched, and nothing
 * expands. Throws `FormatError`.
 */
export function parseXml({ file, lines }: Source): XmlElement {
  const parser = new SaxesParser();
  // Blank lines before the declaration are a common slip, and harmless.
  const skipped = lines.findIndex((line) => line.trim() !== '');
  const here = (): Place => ({ file, line: parser.line + skipped });
  const fail = (message: string): never => {
    throw new FormatError(here(), message);
  };
  const open: OpenElement[] = [{ name: '', attributes: {}, children: [], text: '', place: { file } }];
  let place = here();
  let [elements, attributeCount] = [0, 0];

  const addText = (text: string): void => {
    const element = open[open.length - 1];
    if (text.trim() === '' && element.text === '') return;
    element.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) =>
    fail(`expected well-formed XML: ${message.replace(/^[\d:]+ |\.$/g, '').slice(0, 100)}`),
  );
  parser.on('doctype', (text) => {
    if (text.includes('<!ENTITY'))
      fail('the XML declares entities, which are never resolved; write their text');
  });
  parser.on('opentagstart', () => {
    // The parser has read one character past the name, which may be a line end.
    place = { file, line: parser.line + skipped - (parser.column === 0 ? 1 : 0) };
    attributeCount = 0;
    if (open.length > MAX_DEPTH) fail(`the XML is over the limit of ${MAX_DEPTH} levels`);
    if (++elements > MAX_ELEMENTS) fail(`the XML is over the limit of ${MAX_ELEMENTS} elements; split it`);
  });
  parser.on('attribute', () => {
    if (++attributeCount > MAX_ATTRIBUTES)
      fail(`the element is over the limit of ${MAX_ATTRIBUTES} attributes`);
  });
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    const attributes = attributeCount > 0 ? tag.attributes : NO_ATTRIBUTES;
    const element = { name, attributes, children: NO_CHILDREN, text: '', place };
    const parent = open[open.length - 1];
    if (parent.children === NO_CHILDREN) parent.children = [element];
    else parent.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop() as OpenElement;
    element.text = element.text.trim();
    if (element.text.length > MAX_VALUE_LENGTH)
      fail(`the element's text is over the limit of ${MAX_VALUE_LENGTH} characters`);
  });

  parser.write(lines.slice(skipped).join('\n').trim()).close();
  return open[0].children[0];
}

/** The outermost elements of this name, in any letter case, at or below `root`: a message may have an envelope. */
export function findElements(root: XmlElement, name: string): XmlElement[] {
  if (root.name.toLowerCase() === name.toLowerCase()) return [root];
  return root.children.flatMap((child) => findElements(child, name));
}
