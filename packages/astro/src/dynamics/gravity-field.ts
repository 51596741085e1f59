import { requireRecord, requireThat, requireWithin } from './errors.js';

/** The Earth's gravity in fully normalised spherical harmonics, in the ITRF. */
export interface GravityField {
  /** The gravitational parameter that scales the coefficients, km³/s². The point mass is always `EARTH_MU`. */
  readonly mu: number;
  /** The reference radius, km. */
  readonly radius: number;
  /** C̄ by degree from 0, then by order from 0 to the degree. Degrees 0 and 1 are not used. */
  readonly cosine: readonly (readonly number[])[];
  /** S̄, laid out alike. */
  readonly sine: readonly (readonly number[])[];
}

/** The highest degree of a `GravityField`. The work grows with its square. */
export const MAX_GRAVITY_DEGREE = 120;

export function checkGravityField(field: unknown): void {
  const { mu, radius, cosine, sine } = requireRecord('The gravity field', field, [
    'mu',
    'radius',
    'cosine',
    'sine',
  ]);
  requireWithin("The gravity field's mu", mu, [398_000, 399_000], ' km³/s²');
  requireWithin("The gravity field's radius", radius, [6300, 6400], ' km');
  const degree = Array.isArray(cosine) ? cosine.length - 1 : undefined;
  requireWithin("The gravity field's degree", degree, [2, MAX_GRAVITY_DEGREE]);
  for (const [name, table] of Object.entries({ cosine, sine })) {
    const rows: unknown[] = Array.isArray(table) ? table : [];
    requireThat(rows.length - 1 === degree, name, `a list of degrees 0 to ${degree}`, table);
    for (const [n, row] of rows.entries()) {
      const orders: unknown[] = Array.isArray(row) ? row : [];
      requireThat(orders.length === n + 1, `${name}[${n}]`, `a list of orders 0 to ${n}`, row);
      for (const [m, value] of orders.entries()) requireWithin(`${name}[${n}][${m}]`, value, [-1, 1]);
    }
  }
}

/** The field without its terms above this degree, which is from 2 to the field's own. Throws `DynamicsError`. */
export function truncateGravityField(field: GravityField, degree: number): GravityField {
  const highest = field.cosine.length - 1;
  const isValid = Number.isInteger(degree) && degree >= 2 && degree <= highest;
  requireThat(isValid, 'The degree', `a whole number from 2 to the field's ${highest}`, degree);
  return { ...field, cosine: field.cosine.slice(0, degree + 1), sine: field.sine.slice(0, degree + 1) };
}
