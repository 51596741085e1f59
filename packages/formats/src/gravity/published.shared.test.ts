import { readFileSync } from 'node:fs';
import { EGM96, truncateGravityField } from '@iod/astro';
import { expect, test } from 'vitest';
import { readGravityField } from '../index.js';

test('reads EGM96 as published', () => {
  const field = readGravityField(
    readFileSync(new URL('../../../../../shared/catalog/EGM96-21x21.txt', import.meta.url)),
  );
  expect(field.sine[21]).toHaveLength(22);
  expect(field.sine[9][6]).toBe(0.222903525945e-6);
  expect(truncateGravityField(field, 8)).toEqual(EGM96);
});
