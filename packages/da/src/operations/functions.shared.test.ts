import { readFileSync } from 'node:fs';
import { describe, it } from 'vitest';
import { Algebra } from '@iod/da';
import { BACKENDS, expectClose } from '../testing/polynomials.js';

const file = new URL('../../../../../shared/reference/da-functions.json', import.meta.url);
const { variables, order, cases } = JSON.parse(readFileSync(file, 'utf8'));

describe.each(BACKENDS)('coefficients against mpmath (%s)', (backend) => {
  const da = new Algebra({ variables, order, backend });
  it.each(cases)('$op, case %#', ({ op, args, number, expect }) => {
    const operands = args.map((terms) => da.fromTerms(terms));
    const formula = ([a, b = number]) => [b === undefined ? a[op]() : a[op](b)];
    expectClose(formula(operands)[0], expect, 1e-11);
    expectClose(da.compile(operands.length, formula)(operands)[0], expect, 1e-11);
  });
});
