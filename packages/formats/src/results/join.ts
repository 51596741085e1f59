import { XML_DECLARATION, XML_NAMESPACE, xmlDocument } from '../messages/ccsds/notation.js';
import { CSV_HEADER } from './csv-row.js';
import {
  checkFormat,
  EPHEMERIS_FORMATS,
  type EphemerisFormat,
  RESULT_FORMATS,
  type ResultFormat,
} from './formats.js';

/** Makes one file of the texts of its tracks. Write out what each call returns. */
export interface ResultJoiner {
  /** Takes the next track's text. */
  add(text: string): string;
  /** What closes the file. */
  end(): string;
}

/** One message is a document, and several go into an `<ndm>`. So the first waits until it is known which. */
function xmlJoiner(): ResultJoiner {
  const opening = `${XML_DECLARATION}<ndm ${XML_NAMESPACE}>\n`;
  let [first, count] = ['', 0];
  return {
    add(text) {
      if (text === '') return '';
      if (++count > 1) return count === 2 ? opening + first + text : text;
      first = text;
      return '';
    },
    end: () => (count === 1 ? xmlDocument(first) : `${count === 0 ? opening : ''}</ndm>\n`),
  };
}

/** Adds what stands around and between the tracks of a file: a header row, blank lines or XML's root. */
export function joinResults(format: ResultFormat | EphemerisFormat): ResultJoiner {
  checkFormat(format, [...RESULT_FORMATS, ...EPHEMERIS_FORMATS]);
  if (format.endsWith('-xml')) return xmlJoiner();
  const head = format === 'csv' ? CSV_HEADER : '';
  const separator = ['text', 'opm', 'oem'].includes(format) ? '\n' : '';
  let count = 0;
  return {
    add: (text) => (text === '' ? '' : (count++ === 0 ? head : separator) + text),
    end: () => (count === 0 ? head : ''),
  };
}
