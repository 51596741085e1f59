import { expect, it } from 'vitest';
import { FormatError } from '../index.js';
import { decode } from '../text/decode.js';
import { findElements, parseXml } from './parse.js';

const parse = (input: string | Uint8Array) => parseXml(decode(input));

it('gives names, attributes, text and lines', () => {
  const root = parse(
    '\n<?xml version="1.0"?>\n<n:a xmlns:n="urn:x"><!-- <b/> -->\n<b\nunits="km"> R&amp;D <![CDATA[<1>]]>&#233; </b>\n<B/></n:a>',
  );
  expect(root.name).toBe('a');
  expect(findElements(root, 'b')).toMatchObject([
    { attributes: { units: 'km' }, text: 'R&D <1>é', place: { line: 4 } },
    { text: '', place: { line: 6 } },
  ]);
});

it('takes one long line, and a declared Latin-1 without a warning', () => {
  const text = `<?xml version="1.0" encoding="ISO-8859-1"?><a>${'<b>ü</b>'.repeat(5000)}</a>`;
  expect(decode(Buffer.from(text, 'latin1')).warnings).toEqual([]);
  expect(parse(Buffer.from(text, 'latin1')).children[4999].text).toBe('ü');
});

it('passes over an outside DTD', () => {
  expect(parse('<!DOCTYPE a SYSTEM "absent.dtd"><a>1</a>').text).toBe('1');
});

it.each([
  ['<!DOCTYPE a [<!ENTITY x SYSTEM "other.txt">]><a>&x;</a>', 'never resolved'],
  ['<!DOCTYPE a [<!ENTITY x "1"><!ENTITY y "&x;&x;">]><a>&y;</a>', 'never resolved'],
  ['<!DOCTYPE a SYSTEM "absent.dtd"><a>&x;</a>', 'undefined entity'],
  ['<a>&constructor;</a>', 'undefined entity'],
  ['<a>\n<b>\n</a>', 'line 3: expected well-formed XML'],
  ['<a>\n<b>1', 'unclosed tag'],
  ['<a/><a/>', 'only one root'],
  ['<!-- -->', 'must contain a root element'],
  ['<a>'.repeat(100), 'limit of 64 levels'],
  [`<a>${'1'.repeat(10_001)}</a>`, 'limit of 10000 characters'],
  [`<a ${Array.from({ length: 101 }, (_, k) => `a${k}=""`).join(' ')}/>`, 'limit of 100 attributes'],
])('refuses case %#', (text, message) => {
  expect(() => parse(text)).toThrow(FormatError);
  expect(() => parse(text)).toThrow(message);
});
