/** Polynomials and maps as JSON. Every coefficient is stored, so a short file cannot ask for much memory. */
import { expected } from '../checks.js';
import { FormatError } from '../errors.js';
import { Algebra } from '../taylor/algebra.js';
import type { Taylor } from '../taylor/taylor.js';
import {
  algebraOfSize,
  misfit,
  readArray,
  readInteger,
  readNumbers,
  readObject,
  writeNumbers,
} from './fields.js';
import type { Fields, StoredNumber } from './fields.js';

const VERSION = 1;
/** Far past any algebra. It only keeps the arithmetic on sizes short. */
const MAX_DIMENSION = 1_000_000;

/** What all stored values begin with. */
export interface StoredHeader<Format extends string> {
  readonly format: Format;
  readonly version: number;
  readonly variables: number;
  readonly order: number;
}

/** A polynomial as JSON. */
export interface TaylorJson extends StoredHeader<'iod-da-taylor'> {
  /** By degree, and in dictionary order within one: 1, x, y, x², xy, y², … Negative zero is `"-0"`. */
  readonly coefficients: StoredNumber[];
}

/** A map as JSON. */
export interface TaylorMapJson extends StoredHeader<'iod-da-map'> {
  /** The coefficients of each component, as in {@link TaylorJson}. */
  readonly components: StoredNumber[][];
}

export function headerOf<Format extends string>(
  format: Format,
  { variables, order }: Algebra,
): StoredHeader<Format> {
  return { format, version: VERSION, variables, order };
}

function parse(json: unknown): unknown {
  if (ArrayBuffer.isView(json)) throw expected('fromJSON', 'text or a parsed value, not bytes', json);
  if (typeof json !== 'string') return json;
  try {
    return JSON.parse(json.trim());
  } catch (error) {
    throw new FormatError('fromJSON', 'the top level', `the text is not JSON (${(error as Error).message})`);
  }
}

/** Checks the header, and finds the algebra to read into. */
export function openStored(
  format: string,
  json: unknown,
  given?: Algebra,
): { fields: Fields; algebra: Algebra } {
  if (given !== undefined && !(given instanceof Algebra)) throw expected('fromJSON', 'an Algebra', given);
  const fields = readObject('the top level', parse(json));
  if (fields.format !== format) throw misfit('format', `"${format}"`, fields.format);
  if (fields.version !== VERSION)
    throw misfit('version', `${VERSION}, the only one that this release reads`, fields.version);
  const variables = readInteger('variables', fields.variables, 1, MAX_DIMENSION);
  const order = readInteger('order', fields.order, 0, MAX_DIMENSION);
  for (const key of ['variables', 'order'] as const) {
    if (given && given[key] !== fields[key])
      throw misfit(
        key,
        `${given[key]}, as in the algebra given (or give none, then use moveTo)`,
        fields[key],
      );
  }
  return { fields, algebra: given ?? algebraOfSize('fromJSON', 'variables and order', variables, order) };
}

function readPolynomial(place: string, value: unknown, algebra: Algebra): Taylor {
  const stored = readNumbers(place, value, algebra.size);
  return algebra.build('fromJSON', (out) => stored.forEach((coefficient, m) => (out[m] = coefficient)));
}

export function readComponents(place: string, value: unknown, algebra: Algebra, count?: number): Taylor[] {
  return Array.from(readArray(place, value, count), (entry, i) =>
    readPolynomial(`${place}[${i}]`, entry, algebra),
  );
}

export function writeComponents(components: readonly Taylor[]): StoredNumber[][] {
  return components.map(({ coefficients }) => writeNumbers(coefficients));
}

export function taylorToJson(polynomial: Taylor): TaylorJson {
  const { algebra, coefficients } = polynomial;
  return { ...headerOf('iod-da-taylor', algebra), coefficients: writeNumbers(coefficients) };
}

export function taylorFromJson(json: unknown, given?: Algebra): Taylor {
  const { fields, algebra } = openStored('iod-da-taylor', json, given);
  return readPolynomial('coefficients', fields.coefficients, algebra);
}

export function componentsToJson(components: readonly Taylor[]): TaylorMapJson {
  return { ...headerOf('iod-da-map', components[0].algebra), components: writeComponents(components) };
}

export function componentsFromJson(json: unknown, given?: Algebra): Taylor[] {
  const { fields, algebra } = openStored('iod-da-map', json, given);
  return readComponents('components', fields.components, algebra);
}
