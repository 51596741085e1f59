import {
  Algebra,
  ArgumentError,
  DomainError,
  FormatError,
  splitDomain,
  SplitMap,
  Taylor,
  TaylorMap,
} from '@iod/da';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BACKENDS } from '../testing/polynomials.js';

/** Files of version 1. Users hold such files: these must be read for ever, and never be edited. */
const VERSION_1 = {
  taylor:
    '{"format":"iod-da-taylor","version":1,"variables":3,"order":2,"coefficients":["-0",1,2,3,4,5,6,7,8,5e-324]}',
  map: '{"format":"iod-da-map","version":1,"variables":1,"order":1,"components":[[7000,0.1],[0,-1e+300]]}',
  split:
    '{"format":"iod-da-split-map","version":1,"variables":2,"order":1,"ball":{"centre":[0,0],"radii":[1,0.5]},' +
    '"nodes":[{"split":1},{"status":"converged","components":[[1,2,3]]},{"split":0},' +
    '{"status":"failed","error":{"operation":"log","problem":"no expansion at -1"}},' +
    '{"status":"depth-limit","components":[[4,5,6]]}]}',
};

const changed = (text: string, change: object) => ({ ...JSON.parse(text), ...change });

describe('version 1', () => {
  it('is read', () => {
    const polynomial = Taylor.fromJSON(VERSION_1.taylor);
    expect(polynomial.value).toBe(-0);
    expect(String(polynomial)).toBe(
      'd0 + 2*d1 + 3*d2 + 4*d0^2 + 5*d0*d1 + 6*d0*d2 + 7*d1^2 + 8*d1*d2 + 5e-324*d2^2',
    );
    expect(TaylorMap.fromJSON(VERSION_1.map).evaluate([1])).toEqual([7000.1, -1e300]);
    const split = SplitMap.fromJSON(VERSION_1.split);
    expect(split.ball).toEqual({ centre: [0, 0], radius: [1, 0.5] });
    expect([split.evaluate([1, -1]), split.evaluate([1, 0.5])]).toEqual([[0], [9]]);
    expect(split.locate([-1, 1])).toMatchObject({
      status: 'failed',
      box: { centre: [-0.5, 0.5], halfWidth: [0.5, 0.5] },
    });
    expect(() => split.evaluate([-1, 1])).toThrow('log: no expansion at -1');
  });

  it('is written', () => {
    expect(JSON.stringify(Taylor.fromJSON(VERSION_1.taylor))).toBe(VERSION_1.taylor);
    expect(JSON.stringify(TaylorMap.fromJSON(VERSION_1.map))).toBe(VERSION_1.map);
    expect(JSON.stringify(SplitMap.fromJSON(VERSION_1.split))).toBe(VERSION_1.split);
  });

  it('survives a byte-order mark and indenting', () => {
    const text = `\uFEFF${JSON.stringify(JSON.parse(VERSION_1.map), null, 2).replaceAll('\n', '\r\n')}`;
    expect(JSON.stringify(TaylorMap.fromJSON(text))).toBe(VERSION_1.map);
  });
});

describe.each(BACKENDS)('a round trip, %s', (backend) => {
  const da = new Algebra({ variables: 2, order: 5, backend });

  it('keeps every bit', () => {
    const term = fc.tuple(
      fc.tuple(fc.nat(3), fc.nat(3)),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    );
    fc.assert(
      fc.property(fc.uniqueArray(term, { selector: ([exponents]) => exponents.join() }), (terms) => {
        const map = new TaylorMap([da.fromTerms(terms), da.fromTerms(terms).neg()]);
        const back = TaylorMap.fromJSON(JSON.stringify(map), da);
        expect(back.algebra).toBe(da);
        back.components.forEach((found, i) =>
          expect(found.coefficients).toEqual(map.components[i].coefficients),
        );
      }),
      { seed: 2 },
    );
  });

  it('keeps a split map with failed and outside patches', () => {
    const options = { tolerance: 1e-5, maxSplits: 4, ball: { radius: 0.7 } };
    const split = splitDomain(da, ([x, y]) => [x.add(0.6).log().mul(y.mul(3).cos()), y], options);
    const back = SplitMap.fromJSON(JSON.parse(JSON.stringify(split)));
    const summary = ({ box, status, map, error }: SplitMap['patches'][0]) => [
      box,
      status,
      map?.components.map(String),
      error instanceof DomainError && error.message,
    ];
    expect(split.patches.map(({ status }) => status)).toEqual(
      expect.arrayContaining(['failed', 'outside', 'converged']),
    );
    expect(back.patches.map(summary)).toEqual(split.patches.map(summary));
    for (const patch of back.patches) expect(back.locate(patch.box.centre)).toBe(patch);
    expect(back.ball).toEqual(split.ball);
  });
});

describe('reading bad data', () => {
  const leaf = { status: 'converged', components: [[1, 2, 3]] };

  it.each([
    ['{"format":', 'not JSON'],
    [null, 'the top level: expected an object'],
    [VERSION_1.taylor, 'format: expected "iod-da-map", got "iod-da-taylor"'],
    [changed(VERSION_1.map, { version: 2 }), 'version: expected 1'],
    [changed(VERSION_1.map, { order: -1 }), 'order: expected a whole number'],
    [changed(VERSION_1.map, { variables: 1e300 }), 'variables: expected a whole number'],
    [changed(VERSION_1.map, { variables: 1000, order: 500 }), 'variables and order: 1000 variables'],
    [changed(VERSION_1.map, { components: [] }), 'components: expected an array of one or more'],
    [changed(VERSION_1.map, { components: [[1, 2], [3]] }), 'components[1]: expected an array of 2'],
    [changed(VERSION_1.map, { components: [[1, null]] }), 'components[0][1]: expected a finite number'],
    [VERSION_1.map.replace('7000', '1e999'), 'components[0][0]: expected a finite number'],
  ])('names the place in a map, case %#', (json, message) => {
    expect(() => TaylorMap.fromJSON(json)).toThrow(FormatError);
    expect(() => TaylorMap.fromJSON(json)).toThrow(message);
  });

  it.each([
    [{ nodes: [{ split: 0 }, leaf] }, 'nodes: they end before'],
    [{ nodes: [leaf, leaf] }, 'nodes[1]: expected no more nodes'],
    [{ nodes: [{ split: 2 }, leaf, leaf] }, 'nodes[0].split'],
    [{ nodes: new Array(100_000).fill({ split: 0 }) }, 'nodes[40].split'],
    [{ nodes: new Array(100_000).fill({ split: 0 }), variables: 1000 }, 'nodes: expected at most'],
    [{ nodes: [{ ...leaf, status: 'toString' }] }, 'nodes[0].status'],
    [{ nodes: [{ ...leaf, status: 'failed' }] }, 'nodes[0].error'],
    [{ nodes: [{ status: 'converged' }] }, 'nodes[0].components'],
    [
      {
        nodes: [
          { split: 0 },
          leaf,
          {
            ...leaf,
            components: [
              [1, 2, 3],
              [1, 2, 3],
            ],
          },
        ],
      },
      'nodes[2].components',
    ],
    [{ ball: { centre: [0, 0], radii: [1, 0] } }, 'ball.radii[1]'],
  ])('names the place in a split map, case %#', (change, message) => {
    expect(() => SplitMap.fromJSON(changed(VERSION_1.split, change))).toThrow(FormatError);
    expect(() => SplitMap.fromJSON(changed(VERSION_1.split, change))).toThrow(message);
  });

  it('refuses an algebra of another shape, even of the same size', () => {
    expect(() => Taylor.fromJSON(VERSION_1.taylor, new Algebra({ variables: 2, order: 3 }))).toThrow(
      /variables: expected 2/,
    );
    expect(() => Taylor.fromJSON(VERSION_1.taylor, 3 as never)).toThrow(ArgumentError);
  });

  it('answers any value in any place with a map or a FormatError', () => {
    const places = [...VERSION_1.split.matchAll(/(?<=[:,[])(\d+|"[^"]*")(?=[,\]}])/g)];
    fc.assert(
      fc.property(fc.constantFrom(...places), fc.json(), ({ index, 0: old }, value) => {
        const text = VERSION_1.split.slice(0, index) + value + VERSION_1.split.slice(index + old.length);
        try {
          return SplitMap.fromJSON(text) instanceof SplitMap;
        } catch (error) {
          return error instanceof FormatError;
        }
      }),
      { seed: 6, numRuns: 1000 },
    );
  });
});
