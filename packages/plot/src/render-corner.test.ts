import { PlotError, renderCorner, type Corner } from '@iod/plot';
import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';

// A standard normal in two variables, as a weighted grid.
const steps = Array.from({ length: 51 }, (_, n) => (n - 25) / 5);
const grid = steps.flatMap((u) => steps.map((v) => [u, v]));
const weights = grid.map(([u, v]) => Math.exp(-(u * u + v * v) / 2));
const variables = ['x', 'y'].map((label) => ({ label, domain: [-5, 5] as const }));
const draw = (rest: Partial<Corner>) =>
  renderCorner({ title: 'Corner', variables, samples: [{ points: grid, weights }], cellSize: 1000, ...rest });

/** The paths of a cell, by rows, in the units of the domain. */
function pathsIn(svg: string, cell: number) {
  const markup = [...svg.matchAll(/<svg x=.*?<\/svg>/gs)][cell][0];
  return [...markup.matchAll(/ d="(.*?)"/g)].map(([, d]) =>
    [...d.matchAll(/[ML](-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => [+x / 100 - 5, 5 - +y / 100]),
  );
}

test.each([0, 0.999])('contours of a normal density with correlation %s are its ellipses', (correlation) => {
  const across = Math.sqrt(1 - correlation ** 2);
  const points = grid.map(([u, v]) => [u, correlation * u + across * v]);
  const rings = pathsIn(draw({ samples: [{ points, weights }] }), 1);
  [0.68, 0.95].forEach((level, n) => {
    expect(rings[n].length).toBeGreaterThan(8);
    for (const [x, y] of rings[n])
      expect(Math.hypot(x, (y - correlation * x) / across)).toBeCloseTo(
        Math.sqrt(-2 * Math.log(1 - level)),
        1,
      );
  });
});

test('two modes get a ring each', () => {
  const points = [-3, 3].flatMap((centre) => grid.map(([u, v]) => [centre + u / 4, v]));
  const [inner] = pathsIn(draw({ samples: [{ points, weights: [...weights, ...weights] }] }), 1);
  expect(inner.filter(([x]) => Math.abs(x) < 1)).toEqual([]);
  expect(new Set(inner.map(([x]) => Math.sign(x))).size).toBe(2);
});

test('histograms and clouds go by weight', () => {
  const points = [
    [-2, 1],
    [2, 3],
    [4, 4],
  ];
  const svg = draw({ samples: [{ points, weights: [1, 3, 0], pairs: 'cloud' }] });
  const heightNear = (at) =>
    Math.max(...pathsIn(svg, 0)[0].map(([x, y]) => (Math.abs(x - at) < 1 ? y + 5 : 0)));
  expect(heightNear(2) / heightNear(-2)).toBeCloseTo(3, 3);
  expect(heightNear(4)).toBe(0);
  expect(pathsIn(svg, 1)).toEqual([points.slice(0, 2)]);
});

test('a given density replaces the histogram, and a mark stands at its point', () => {
  const densities = [(x) => 5 + x, () => 1];
  const svg = draw({
    samples: [{ points: [[0, 0]], densities, pairs: 'none' }],
    marks: [{ point: [1, -2] }],
  });
  const [curve, line] = pathsIn(svg, 0);
  expect(curve.map(([x]) => x)).toEqual([-5, 5, 5]);
  expect(line.map(([x]) => x)).toEqual([1, 1]);
  for (const [x, y] of pathsIn(svg, 1)[0]) expect(Math.hypot(x - 1, y + 2)).toBeLessThan(0.06);
});

test.each([
  [-0.08, 1.04],
  [7177.9, 7182.1],
])('an axis from %s to %s has two numbers, which give its scale', (low, high) => {
  const variable = { label: 'x', domain: [low, high] as const };
  const svg = renderCorner({
    title: 'Corner',
    variables: [variable],
    samples: [{ points: [[low], [high]] }],
  });
  expect(svg.match(/>[\d.]+<\/text>/g)?.length).toBeGreaterThan(1);
});

test('any finite samples and any text give sound XML', () => {
  const number = fc.oneof(fc.constant(1), fc.double({ min: -1e100, max: 1e100, noNaN: true }));
  const points = fc.array(fc.tuple(number, number), { minLength: 1, maxLength: 6 });
  const property = fc.property(points, fc.string({ unit: 'binary', maxLength: 8 }), (points, text) => {
    const label = `<${text}&`;
    const svg = renderCorner({
      title: label,
      variables: [{ label }, { label }],
      samples: [{ points, label }],
    });
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(svg).not.toMatch(/NaN|Infinity/);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each<[Partial<Corner>, string]>([
  [{ samples: [{ points: [] }] }, 'Samples 1: there are no points'],
  [{ samples: [{ points: [[1, 2], [1]] }] }, 'Samples 1: point 2 must have 2 numbers'],
  [{ samples: [{ points: [[1, NaN]] }] }, 'each number of point 1 must be a finite number'],
  [{ samples: [{ points: [[1, 2]], weights: [0] }] }, 'one must be positive'],
  [{ samples: [{ points: [[1, 2]], weights: [1, 1] }] }, '2 weights for 1 points'],
  [{ samples: [{ points: [[1, 2]], densities: [() => NaN, () => 1] }] }, 'Samples 1: a density must be'],
  [{ marks: [{ point: [1] }] }, 'Mark 1: the point must have 2 numbers'],
  [{ levels: [95] }, 'levels must be from 0.01 to 0.999'],
])('bad input %# is refused', (corner, message) => {
  expect(() => draw(corner)).toThrow(PlotError);
  expect(() => draw(corner)).toThrow(message);
});
