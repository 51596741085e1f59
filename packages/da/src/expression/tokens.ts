/** Cuts a formula into tokens, and words the errors that point into it. */
import { describe } from '../checks.js';
import { FormatError } from '../errors.js';

export interface Token {
  /** A `'slot'` is a `${…}` of a template. */
  readonly kind: 'number' | 'name' | 'symbol' | 'slot' | 'end';
  readonly text: string;
  /** Where it starts in the source. */
  readonly at: number;
}

/** What a `${…}` looks like in the source: a template does not tell how wide it was. */
const SLOT = '□';
const MAX_LENGTH = 100_000;
const EXCERPT = 20;

const TOKEN = /(\s+)|((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|([\p{L}_][\p{L}\d_₀-₉]*)|\*\*|[-−+*×·/÷^(),]/uy;

/** A `FormatError` whose `value` is the line and the column, both counted from 1. */
export function faultAt(source: string, at: number, problem: string): FormatError {
  const lines = source.slice(0, at).split('\n');
  const [line, column] = [lines.length, lines[lines.length - 1].length + 1];
  const place = source.includes('\n') ? `line ${line}, column ${column}` : `column ${column}`;
  const excerpt = describe(source.slice(Math.max(0, at - EXCERPT), at + EXCERPT));
  return new FormatError('expr', { line, column }, `${place}: ${problem}, in ${excerpt}`);
}

/** `parts` are the texts between the slots. The last token is the end. */
export function tokenise(parts: readonly string[]): { source: string; tokens: Token[] } {
  const source = parts.join(SLOT);
  if (source.length > MAX_LENGTH)
    throw faultAt(source, MAX_LENGTH, `a formula may have at most ${MAX_LENGTH} characters`);
  const tokens: Token[] = [];
  let at = 0;
  parts.forEach((part, n) => {
    for (const end = at + part.length; at < end; at = TOKEN.lastIndex) {
      TOKEN.lastIndex = at;
      const match = TOKEN.exec(source);
      if (!match) throw faultAt(source, at, `unexpected ${describe([...source.slice(at, at + 2)][0])}`);
      const [text, space, number, name] = match;
      if (!space) tokens.push({ kind: number ? 'number' : name ? 'name' : 'symbol', text, at });
    }
    tokens.push({ kind: n < parts.length - 1 ? 'slot' : 'end', text: SLOT, at: at++ });
  });
  return { source, tokens };
}
