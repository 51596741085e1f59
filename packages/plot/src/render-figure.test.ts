import { PlotError, renderFigure, type Mark, type Panel, type Point } from '@iod/plot';
import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';

const axes = { x: { label: 'x' }, y: { label: 'y' } };
const log = { label: 'y', scale: 'log' } as const;
const draw = (marks: Mark[], rest: Partial<Panel> = {}) =>
  renderFigure({ title: 'Figure', panels: [{ ...axes, marks, ...rest }] });
const zip = (x: number[], y: number[]) => x.map((value, n): Point => [value, y[n]]);

/** The size of the first panel's viewport, and the numbers of the first path in it. */
function plotted(svg: string) {
  const [, width, height, path] = /<svg x[ =][^>]*width="([\d.]+)" height="([\d.]+)".*? d="(.*?)"/s.exec(
    svg,
  )!;
  return { width: +width, height: +height, numbers: path.match(/-?[\d.]+/g)!.map(Number) };
}

describe('geometry', () => {
  const x = { label: 'x', domain: [0, 4] } as const;

  test('y rises up the page, by decades on a log scale', () => {
    const points = zip([0, 1, 4], [1, 10, 100]);
    const { width, height, numbers } = plotted(
      draw([{ kind: 'line', points }], { x, y: { ...log, domain: [1, 100] } }),
    );
    const expected = [0, height, width / 4, height / 2, width, 0];
    expect(numbers).toEqual(expected.map((value) => expect.closeTo(value, 1)));
  });

  test('a bar runs from zero, downwards too', () => {
    const { width, height, numbers } = plotted(
      draw([{ kind: 'bars', points: [[2, -1]], width: 2 }], { x, y: { label: 'y', domain: [-1, 3] } }),
    );
    const expected = [width / 4, 0.75 * height, 0.75 * width, height, width / 4];
    expect(numbers).toEqual(expected.map((value) => expect.closeTo(value, 1)));
  });

  test('an axis with a period labels its ticks modulo it', () => {
    const angle = { label: 'Ω', domain: [359.8, 360.2], ticks: [359.9, 360, 360.1], period: 360 } as const;
    const labels = [...draw([], { x: angle }).matchAll(/>([\d.]+)<\/text>/g)].map(([, label]) => label);
    expect(labels.slice(0, 3)).toEqual(['359.9', '0', '0.1']);
  });

  test('dots that share a pixel are drawn once', () => {
    const points = zip([0, 1e-5, 4], [1, 1, 0]);
    const { width, height, numbers } = plotted(
      draw([{ kind: 'dots', points }], { x, y: { label: 'y', domain: [0, 1] } }),
    );
    expect(numbers).toEqual([0, 0, 0, Math.round(width), Math.round(height), 0]);
  });

  test('an outline passes where the values cross its level', () => {
    const grid = [0, 1].map((y) => [0, 2, 4].map((x) => [x, y, x] as const));
    const { width, numbers } = plotted(draw([{ kind: 'outline', grid, level: 3 }], { x }));
    expect(Math.min(...numbers.filter((_, n) => n % 2 === 0))).toBeCloseTo(0.75 * width, 1);
  });

  test('a cloud draws its highest values last', () => {
    const points = [
      [3, 0, 100],
      [1, 0, 1],
    ] as const;
    const svg = draw([{ kind: 'cloud', points }], { x, color: log });
    const { width, numbers } = plotted(svg);
    expect(numbers[0]).toBeCloseTo(width / 4, 1);
    expect(svg.match(/h0" stroke="#(4|f)/g)).toEqual(['h0" stroke="#4', 'h0" stroke="#f']);
  });

  test('a contour of the radius on a polar grid is a circle', () => {
    const turns = Array.from({ length: 21 }, (_, n) => (n * Math.PI) / 40);
    const grid = [1, 2.5, 4].map((r) => turns.map((t) => [r * Math.cos(t), r * Math.sin(t), r] as const));
    const svg = draw([{ kind: 'contours', grid, bands: 2 }], { x, y: x, color: x });
    const { width, height } = plotted(svg);
    const [whole, outer] = [.../evenodd.*?<\/g>/s.exec(svg)![0].matchAll(/ d="(.*?)"/g)].map(([, path]) => {
      const corners = [...path.matchAll(/([\d.]+) ([\d.]+)/g)];
      const radii = corners.map(([, left, top]) => 4 * Math.hypot(+left / width, 1 - +top / height));
      return [Math.min(...radii), Math.max(...radii)];
    });
    expect(whole).toEqual([expect.closeTo(1, 2), expect.closeTo(4, 2)]);
    expect(outer).toEqual([expect.closeTo(2, 2), expect.closeTo(4, 2)]);
    expect(() => draw([{ kind: 'contours', grid: [grid[0], []] }], { color: x })).toThrow(
      'rows of one length',
    );
  });

  test('cells take the ends of viridis at the ends of their scale, and show their values', () => {
    const cells = [1, 100].map((value, n) => ({ x: [n, n + 1] as const, y: [0, 1] as const, value }));
    const svg = draw([{ kind: 'cells', cells }], { color: log });
    expect(svg).toMatch(/fill="#440154".*\n.*fill="#ffffff">1<.*\n.*fill="#fde725".*\n.*>100</);
  });

  test('panels fill a grid over one legend, and a label keeps its colour', () => {
    const line = (label: string): Mark => ({ kind: 'line', points: [[1, 1]], label });
    const panels = [['A', 'B'], ['B'], ['A']].map((labels) => ({ ...axes, marks: labels.map(line) }));
    const svg = renderFigure({ title: '', panels, panelWidth: 300, panelHeight: 250 });
    expect(svg).toContain('width="600" height="560"');
    expect(svg.match(/>[AB]</g)).toEqual(['>A<', '>B<']);
    const [blue, red] = ['#0072b2', '#d55e00'];
    expect(svg.match(/#0072b2|#d55e00/g)).toEqual([blue, red, red, blue, blue, red]);
  });
});

test('text stays text', () => {
  const svg = draw([{ kind: 'points', points: [], label: '<b>R&D</b>' }], { title: '"a" < \'b\'' });
  expect(svg).toContain('&lt;b&gt;R&amp;D&lt;/b&gt;');
  expect(svg).toContain('&quot;a&quot; &lt; &#39;b&#39;');
  const unit = fc.constantFrom(...'<>&"\'a]', '\0', '\u001b', '\ud800', '\uffff', '🛰');
  const property = fc.property(fc.string({ unit }), (label) => {
    const marks: Mark[] = [{ kind: 'line', points: [[0, 0]], label }];
    const svg = renderFigure({ title: label, panels: [{ title: label, x: { label }, y: { label }, marks }] });
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(svg.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\uffff]/u);
  });
  fc.assert(property, { seed: 1 });
});

test.each(['linear', 'log'] as const)('any data on %s scales give finite markup', (scale) => {
  const number = fc.double({ min: scale === 'log' ? 1e-100 : -1e100, max: 1e100, noNaN: true });
  const property = fc.property(fc.array(fc.tuple(number, number), { maxLength: 4 }), (points) => {
    const boxes = points.map((point) => ({ x: point, y: point, value: point[0] }));
    const marks: Mark[] = [
      { kind: 'line', points },
      { kind: 'points', points },
      { kind: 'rectangles', boxes },
      { kind: 'histogram', values: points.flat() },
      { kind: 'cells', cells: boxes },
    ];
    const axis = { label: '', scale };
    for (const mark of marks)
      expect(draw([mark], { x: axis, y: axis, color: axis })).not.toMatch(/NaN|Infinity|undefined/);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

const box = { x: [0, 1], y: [0, 1] } as const;
test.each<[Mark, Partial<Panel>, string]>([
  [{ kind: 'line', points: [[0, NaN]] }, {}, 'Panel 1: mark 1: y must be a finite number'],
  [{ kind: 'points', points: [[Infinity, 0]] }, {}, 'x must be a finite number'],
  [{ kind: 'points', points: [[1, 0]] }, { y: log }, 'y is on a log scale'],
  [{ kind: 'histogram', values: [1, NaN] }, {}, 'a value must be a finite number'],
  [{ kind: 'histogram', values: [1], bins: 0 }, {}, 'bins must be a whole number'],
  [{ kind: 'bars', points: [[1, 1]], width: NaN }, {}, 'width must be a positive number'],
  [{ kind: 'cells', cells: [{ ...box, value: NaN }] }, { color: log }, 'a value must be a finite number'],
  [{ kind: 'cells', cells: [] }, {}, 'needs the panel to have a color scale'],
  [{ kind: 'line', points: [], color: 8 }, {}, 'color must be a whole number from 0 to 7'],
  [{ kind: 'line', points: [] }, { x: { label: '', domain: [1, 1] } }, 'the domain of x must rise'],
  [{ kind: 'pie' } as never, {}, 'there is no kind of mark "pie"'],
  [{ kind: 'rectangles', boxes: new Array(200_001).fill(box) }, {}, 'may have 200000'],
])('bad input %# is refused', (mark, rest, message) => {
  expect(() => draw([mark], rest)).toThrow(PlotError);
  expect(() => draw([mark], rest)).toThrow(message);
});
