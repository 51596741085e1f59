/**
 * Turns a formula into steps for a stack, so that running it needs no recursion.
 *
 *     sum     = product { ("+" | "-") product }
 *     product = signed { ("*" | "/") signed }
 *     signed  = ("+" | "-") signed | atom [ "^" signed ]
 *     atom    = number | slot | name | name "(" sum { "," sum } ")" | "(" sum ")"
 */
import { describe } from '../checks.js';
import { FUNCTIONS, type Signature } from './functions.js';
import { faultAt, tokenise, type Token } from './tokens.js';

export type Step = { readonly at: number } & (
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'slot'; readonly index: number }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'call'; readonly signature: Signature; readonly count: number }
);

export interface Parsed {
  readonly source: string;
  readonly steps: readonly Step[];
}

const MAX_DEPTH = 200;

// prettier-ignore
const OPERATORS: Readonly<Record<string, string>> = {
  '+': 'add', '-': 'sub', '−': 'sub', '*': 'mul', '×': 'mul', '·': 'mul', '/': 'div', '÷': 'div',
  '^': 'pow', '**': 'pow',
};

class Parser {
  readonly source: string;
  readonly steps: Step[] = [];
  readonly #tokens: readonly Token[];
  #next = 0;
  #slots = 0;
  #depth = 0;

  constructor(parts: readonly string[]) {
    ({ source: this.source, tokens: this.#tokens } = tokenise(parts));
    this.#sum();
    if (this.#tokens[this.#next].kind !== 'end') throw this.#unexpected('an operator');
  }

  #sum(): void {
    this.#product();
    for (let token; (token = this.#take('add', 'sub')); this.#call(token, OPERATORS[token.text], 2))
      this.#product();
  }

  #product(): void {
    this.#signed();
    for (let token; (token = this.#take('mul', 'div')); this.#call(token, OPERATORS[token.text], 2))
      this.#signed();
  }

  #signed(): void {
    if (this.#depth++ > MAX_DEPTH)
      throw faultAt(this.source, this.#tokens[this.#next].at, `nested more than ${MAX_DEPTH} deep`);
    const sign = this.#take('add', 'sub');
    if (sign) {
      this.#signed();
      if (sign.text !== '+') this.#call(sign, 'neg', 1);
    } else {
      this.#atom();
      const power = this.#take('pow');
      if (power) {
        this.#signed();
        this.#call(power, 'pow', 2);
      }
    }
    this.#depth--;
  }

  #atom(): void {
    if (this.#take('(')) {
      this.#sum();
      if (!this.#take(')')) throw this.#unexpected('an operator or ")"');
      return;
    }
    const token = this.#tokens[this.#next];
    const { kind, text, at } = token;
    if (kind === 'symbol' || kind === 'end') throw this.#unexpected('a value');
    this.#next++;
    if (kind === 'slot') this.steps.push({ kind, index: this.#slots++, at });
    else if (kind === 'number') {
      if (!Number.isFinite(Number(text))) throw faultAt(this.source, at, 'the number is too large');
      this.steps.push({ kind, value: Number(text), at });
    } else if (this.#take('(')) {
      let count = 0;
      do {
        this.#sum();
        count++;
      } while (this.#take(','));
      if (!this.#take(')')) throw this.#unexpected('an operator, "," or ")"');
      this.#call(token, text, count);
    } else this.steps.push({ kind, name: text, at });
  }

  #call({ at }: Token, name: string, count: number): void {
    const signature = FUNCTIONS.get(name);
    if (!signature) throw faultAt(this.source, at, `there is no function ${describe(name)}`);
    const [fewest, most] = signature.arity;
    if (count < fewest || count > most) {
      const wanted = most === 1 ? '1 argument' : `${fewest}${most > fewest ? ` to ${most}` : ''} arguments`;
      throw faultAt(this.source, at, `${name} takes ${wanted}, not ${count}`);
    }
    this.steps.push({ kind: 'call', signature, count, at });
  }

  /** The next token, if it is one of these brackets, commas or operators. */
  #take(...wanted: string[]): Token | undefined {
    const token = this.#tokens[this.#next];
    if (token.kind !== 'symbol' || !wanted.includes(OPERATORS[token.text] ?? token.text)) return undefined;
    this.#next++;
    return token;
  }

  #unexpected(wanted: string): Error {
    const { kind, text, at } = this.#tokens[this.#next];
    return faultAt(this.source, at, `expected ${wanted}, got ${kind === 'end' ? 'the end' : describe(text)}`);
  }
}

/** `parts` are the texts between a template's slots, or one whole text. */
export function parse(parts: readonly string[]): Parsed {
  const { source, steps } = new Parser(parts);
  return { source, steps };
}
