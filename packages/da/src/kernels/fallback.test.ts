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
  // Kernels are kept by shape, and in a browser the test files share them. No other test has this shape.
  const da = new Algebra({ variables: 13, order });
  expect(da.backend).toBe('reference');
  expect(
    da
      .variable(0)
      .exp()
      .coefficient([3, ...Array(12).fill(0)]),
  ).toBeCloseTo(1 / 6, 15);
});
