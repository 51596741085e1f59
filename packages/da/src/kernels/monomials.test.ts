import { expect, it } from 'vitest';
import { Monomials } from './monomials.js';

it('knows the length of the table of products without making it', () => {
  for (let variables = 1; variables <= 5; variables++) {
    for (let order = 0; order <= 9; order++) {
      const monomials = new Monomials(variables, order);
      expect(monomials.tabulatedProducts).toBe(monomials.products.index.length);
    }
  }
});
