import { FormatError, located } from './format-error.js';

// Browsers and Node both have it, but the ECMAScript type library does not.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** The largest input that a reader takes, in bytes (characters, for a string): 64 MiB. */
export const MAX_INPUT_BYTES = 64 * 2 ** 20;
const MAX_LINES = 2_000_000;
const MAX_LINE_LENGTH = 10_000;

/** What every reader can be told about its input. */
export interface SourceOptions {
  /** The input's name, for messages. Default: `input`. */
  readonly file?: string;
}

/** Decoded input. */
export interface Source {
  readonly file: string;
  /** Without line ends; line n is `lines[n - 1]`. */
  readonly lines: readonly string[];
  /** What had to be guessed in decoding. */
  readonly warnings: readonly string[];
}

const BINARY_SIGNATURES: readonly [bytes: number[], advice: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], 'this is a ZIP archive or a workbook; unpack it, or save the sheet as CSV'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'this is an Office document; save the sheet as CSV'],
  [[0x1f, 0x8b], 'this is a gzip archive; unpack it first'],
  [[0xff, 0xfe, 0x00, 0x00], 'this is UTF-32 text; save it as UTF-8'],
  [[0x00, 0x00, 0xfe, 0xff], 'this is UTF-32 text; save it as UTF-8'],
];

// Bytes 0x80 to 0x9f. Some Node releases decode "windows-1252" as Latin-1, which has controls there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, ASCII in UTF-16 shows as a zero in every other byte.
  const isAscii = (low: number, high: number): boolean => bytes[low] > 0 && bytes[high] === 0;
  if (isAscii(0, 1) && isAscii(2, 3)) return 'utf-16le';
  if (isAscii(1, 0) && isAscii(3, 2)) return 'utf-16be';
  return undefined;
}

/** Text, and whether its encoding is only a guess. */
function decodeBytes(bytes: Uint8Array, file: string): { text: string; isGuess: boolean } {
  for (const [signature, advice] of BINARY_SIGNATURES) {
    if (signature.every((byte, index) => bytes[index] === byte)) throw new FormatError({ file }, advice);
  }
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const declared = hasUtf8Mark ? 'utf-8' : utf16Encoding(bytes);
  try {
    return { text: new TextDecoder(declared ?? 'utf-8', { fatal: true }).decode(bytes), isGuess: false };
  } catch {
    if (declared) {
      throw new FormatError(
        { file },
        `the text starts as ${declared.toUpperCase()} but is damaged or cut short`,
      );
    }
    const text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
    return { text, isGuess: true };
  }
}

/** Without invisible characters. Accented names must match between files, however each composes them. */
function tidied(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text;
  return text
    .replace(/[\ufeff\u200b]/g, '')
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .normalize('NFC');
}

/** Whether the text starts with a declaration, a comment or a tag. */
export function isXml(lines: readonly string[]): boolean {
  const first = lines.find((line) => line.trim() !== '') ?? '';
  return /^\s*<([?!]|[\w:.-]+(\s|\/?>|$))/.test(first);
}

/** The one place where input becomes lines: encoding, line ends, invisible characters and size limits. */
export function decode(input: string | Uint8Array, { file = 'input' }: SourceOptions = {}): Source {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new FormatError({ file }, "expected the file's text or its bytes in a Uint8Array");
  if (input.length > MAX_INPUT_BYTES) {
    throw new FormatError(
      { file },
      `the input is over the limit of ${MAX_INPUT_BYTES / 2 ** 20} MiB; split it`,
    );
  }
  const { text, isGuess } =
    typeof input === 'string' ? { text: input, isGuess: false } : decodeBytes(input, file);
  if (text.includes('\0')) throw new FormatError({ file }, 'expected text, found binary data');

  // The end-of-file mark of DOS.
  const plain = tidied(text.endsWith('\x1a') ? text.slice(0, -1) : text);
  const lines = plain.split(plain.includes('\r') ? /\r\r?\n|\r|\n/ : '\n', MAX_LINES + 1);

  if (lines.length > MAX_LINES) {
    throw new FormatError({ file }, `the input is over the limit of ${MAX_LINES} lines; split it`);
  }
  // Programs write XML and JSON on one line.
  const isJson = /^\s*(\[\s*)?\{\s*"/.test(text.slice(0, 100));
  const long = isJson || isXml(lines) ? -1 : lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) {
    throw new FormatError(
      { file, line: long + 1 },
      `the line is over the limit of ${MAX_LINE_LENGTH} characters`,
    );
  }
  if (lines.every((line) => line.trim() === '')) throw new FormatError({ file }, 'the input is empty');
  const guess =
    'the text is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8';
  const isDeclared = /^<\?xml[^>]{0,60}encoding=["'](iso-8859-1|windows-1252)["']/i.test(lines[0]);
  return { file, lines, warnings: isGuess && !isDeclared ? [located({ file }, guess)] : [] };
}
