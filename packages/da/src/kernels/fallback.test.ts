import { afterEach, expect, it, vi } from 'vitest';
import { Algebra } from '@iod/da';

afterEach(() => vi.unstubAllGlobals());

function forbid() {
  throw new Error('refused by the content policy');
}

it.each([
  ['missing', undefined, 3],
  ['forbidden', Object.create(WebAssembly, { Module: { value: forbid } }), 4],
])('falls back on the reference kernels where WebAssembly is %s', (_, replacement, order) => {
  vi.stubGlobal('WebAssembly', replacement);
  const da = new Algebra({ variables: 1, order });
  expect(da.backend).toBe('reference');
  expect(da.variable(0).exp().coefficient([3])).toBeCloseTo(1 / 6, 15);
});
