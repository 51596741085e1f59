import {
  Algebra,
  AlgebraMismatchError,
  ArgumentError,
  CancelledError,
  DomainError,
  splitDomain,
  type PatchFunction,
  type SplitMap,
  type SplitOptions,
  type SplitProgress,
  type Taylor,
} from '@iod/da';
import { describe, expect, it } from 'vitest';
import { uniformStream } from '../bounds/testing/uniform.js';

const line = new Algebra({ variables: 1, order: 4 });
const plane = new Algebra({ variables: 2, order: 4 });
const waves = ([x, y]: Taylor[]) => [x.mul(3).sin().add(y.mul(4).cos())];
const statusesOf = ({ patches }: SplitMap) => [...new Set(patches.map(({ status }) => status))].sort();
const narrowest = ({ patches }: SplitMap, v: number) =>
  Math.min(...patches.map(({ box }) => box.halfWidth[v]));

describe('splitting', () => {
  it('leaves a polynomial of low degree whole, whatever the tolerance', () => {
    const split = splitDomain(plane, ([x, y]) => [x.mul(y).add(1e9), y, x.constant(2)], { tolerance: 1e-12 });
    expect(split.patches.map(({ status }) => status)).toEqual(['converged']);
  });

  it('halves only the variables that the outputs which matter need', () => {
    const split = splitDomain(plane, ([x, y]) => [x.mul(9).sin(), y.exp().add(x)], {
      tolerance: [Infinity, 1e-6],
    });
    expect(narrowest(split, 0)).toBe(1);
    expect(narrowest(split, 1)).toBeLessThan(1);
  });

  it('chooses the direction by error ÷ tolerance, not by error', () => {
    const split = splitDomain(plane, ([x, y]) => [x.exp().mul(1e6), y.exp()], {
      tolerance: [1e3, 1e-9],
      maxPatches: 2,
    });
    expect(split.patches[0].box.halfWidth).toEqual([1, 0.5]);
  });

  it('keeps to the split limit of each direction', () => {
    const split = splitDomain(plane, waves, { tolerance: 1e-9, maxSplits: [1, 3] });
    expect([narrowest(split, 0), narrowest(split, 1) >= 1 / 8]).toEqual([0.5, true]);
    expect([statusesOf(split), split.converged]).toEqual([['depth-limit'], false]);
  });

  it('keeps to the cap on patches, and spends it on the worst', () => {
    const split = splitDomain(line, ([x]) => [x.add(1.01).log()], { tolerance: 1e-12, maxPatches: 5 });
    expect(split.patches.map(({ box }) => box.halfWidth[0])).toEqual([1 / 16, 1 / 16, 1 / 8, 1 / 4, 1 / 2]);
    expect([statusesOf(split), split.converged]).toEqual([['patch-limit'], false]);
  });

  it("gives each expansion its box and the enclosing patch's map there", () => {
    let inherited = 0;
    const expand: PatchFunction = ([x], { centre, halfWidth }, parent) => {
      expect([x.value, x.gradient()[0]]).toEqual([centre[0], halfWidth[0]]);
      if (parent) {
        inherited++;
        expect(parent.evaluate([1])[0]).toBeCloseTo(Math.exp(centre[0] + halfWidth[0]), 1);
      }
      return [x.exp()];
    };
    const { patches } = splitDomain(line, expand, { tolerance: 1e-6 });
    expect(inherited).toBeGreaterThanOrEqual(2 * patches.length - 2);
  });

  it('expands each box once, and trusts the series, if told not to verify', () => {
    let calls = 0;
    const expand = ([x]: Taylor[]) => (calls++, [x.pow(5)]);
    expect(splitDomain(line, expand, { tolerance: 1e-3, verify: false }).patches).toHaveLength(1);
    expect(calls).toBe(1);
    expect(splitDomain(line, expand, { tolerance: 1e-3 }).patches.length).toBeGreaterThan(1);
  });

  it('spends no check on a series whose top degrees are within the tolerance', () => {
    let calls = 0;
    splitDomain(plane, ([x, y]) => (calls++, [x.add(y).div(1000).exp()]), {
      tolerance: 1e-6,
      verify: 'quick',
    });
    expect(calls).toBe(1);
  });

  it('reports progress that rises to the end', () => {
    const reports: SplitProgress[] = [];
    const split = splitDomain(plane, waves, {
      tolerance: 1e-3,
      onProgress: (report) => reports.push(report),
    });
    const fractions = reports.map(({ fraction }) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.some((fraction) => fraction > 0 && fraction < 1)).toBe(true);
    expect(reports.at(-1)).toEqual({ patches: split.patches.length, pending: 0, fraction: 1 });
  });

  it('stops at once when cancelled', () => {
    const controller = new AbortController();
    const expand = (delta: Taylor[]) => (expect(controller.signal.aborted).toBe(false), waves(delta));
    const onProgress = ({ patches }: SplitProgress) => patches === 3 && controller.abort('enough');
    const run = () => splitDomain(plane, expand, { tolerance: 1e-9, onProgress, signal: controller.signal });
    expect(run).toThrow(expect.objectContaining({ name: 'CancelledError', value: 'enough' }));
    expect(run).toThrow(CancelledError);
  });
});

describe('singularities', () => {
  it('fails where there is no expansion, and answers elsewhere', () => {
    const split = splitDomain(line, ([x]) => [x.add(0.3).sqrt()], { tolerance: 1e-6 });
    expect(statusesOf(split)).toEqual(['converged', 'depth-limit', 'failed']);
    for (const x of [-0.29, -0.1, 0.9]) expect(split.evaluate([x])[0]).toBeCloseTo(Math.sqrt(x + 0.3), 5);
    expect(split.locate([-0.8]).error).toBeInstanceOf(DomainError);
    expect(() => split.evaluate([-0.8])).toThrow(/has no map \(sqrt/);
    expect(() => split.bounds()).toThrow(DomainError);
    const [[low, high]] = split.bounds({ box: { centre: [0.5], halfWidth: [0.2] } });
    expect(low).toBeCloseTo(Math.sqrt(0.6), 5);
    expect(high).toBeCloseTo(1, 5);
  });

  it.each([0, 0.5, 0.3])('closes in on a pole at y = %d, and never calls it converged', (pole) => {
    const split = splitDomain(plane, ([, y]) => [y.sub(pole).pow(-1)], { tolerance: 1e-4 });
    expect(split.locate([0, pole]).status).toBe('depth-limit');
    for (const step of [-0.1, 0.1]) expect(split.evaluate([0, pole + step])[0]).toBeCloseTo(1 / step, 3);
  });

  it('gives one failed patch if the function fails everywhere', () => {
    const split = splitDomain(plane, ([x]) => [x.sub(2).log()], { tolerance: 1e-4 });
    expect(split.patches.map(({ status }) => status)).toEqual(['failed']);
  });

  it("lets the caller's own errors through", () => {
    const expand = () => {
      throw new RangeError('mine');
    };
    expect(() => splitDomain(line, expand, { tolerance: 1 })).toThrow(RangeError);
  });
});

describe('a ball', () => {
  const ball = { centre: [0.3, -0.2], radius: [0.4, 0.2] };

  it('marks the patches that miss it, and does not expand them', () => {
    const expanded = new Set<string>();
    const split = splitDomain(plane, (delta, box) => (expanded.add(JSON.stringify(box)), waves(delta)), {
      tolerance: 1e-6,
      ball,
    });
    expect([statusesOf(split), split.converged]).toEqual([['converged', 'outside'], true]);
    for (const { box, status } of split.patches)
      expect(expanded.has(JSON.stringify(box))).toBe(status === 'converged');
  });

  it('converges though the function fails just outside it', () => {
    const space = new Algebra({ variables: 3, order: 4 });
    const expand: PatchFunction = ([x, y, z], { centre }) => {
      if (Math.hypot(...centre) > 0.72) throw new DomainError('test', centre, 'no solution');
      return [x.add(y).add(z).mul(2).sin()];
    };
    const split = splitDomain(space, expand, { tolerance: 1e-2, ball: { radius: 0.7 } });
    expect(split.converged).toBe(true);
    expect(split.bounds({ gap: 1e-3 })[0][1]).toBeCloseTo(1, 1);
  });

  it('does not spend the cap on a failure within it', () => {
    const space = new Algebra({ variables: 6, order: 3 });
    const expand: PatchFunction = (delta, { centre }) => {
      if (centre[0] > 0.3) throw new DomainError('test', centre, 'no solution');
      return [delta[0].exp()];
    };
    const split = splitDomain(space, expand, { tolerance: 1e-3, ball: { radius: 1 } });
    expect(statusesOf(split)).toEqual(['converged', 'failed']);
    expect(split.patches.length).toBeLessThan(50);
  });
});

describe('a split map', () => {
  const split = splitDomain(plane, waves, { tolerance: 1e-5 });

  it('tiles the domain, and its tree leads to the patch that holds a point', () => {
    expect(split.patches.reduce((area, { box }) => area + box.halfWidth[0] * box.halfWidth[1], 0)).toBe(1);
    const uniform = uniformStream(3);
    for (let n = 0; n < 300; n++) {
      const point = [uniform(), uniform()];
      const holders = split.patches.filter(({ box }) =>
        point.every((x, v) => Math.abs(x - box.centre[v]) <= box.halfWidth[v]),
      );
      expect(holders).toHaveLength(1);
      expect(split.locate(point)).toBe(holders[0]);
    }
    expect(split.locate([5, -5])).toBe(split.locate([1, -1]));
  });

  it.each(['terms', 'quadratic', 'tight'] as const)(
    "bounds as its patches' own bounds do, at effort %s",
    (effort) => {
      const own = split.patches.map(({ map }) => map!.bounds({ effort })[0]);
      const [[low, high]] = split.bounds({ effort });
      expect(low).toBeCloseTo(Math.min(...own.map((range) => range[0])), 4);
      expect(high).toBeCloseTo(Math.max(...own.map((range) => range[1])), 4);
      expect([low < -2 + 3e-5, high > 2 - 3e-5]).toEqual([true, true]);
    },
  );

  it('encloses its own values over any box and ball', () => {
    const uniform = uniformStream(4);
    for (let n = 0; n < 60; n++) {
      const [centre, radius] = [[uniform() / 2, uniform() / 2], Math.abs(uniform()) / 2];
      const region = n % 2 ? { ball: { centre, radius } } : { box: { centre, halfWidth: [radius, radius] } };
      const effort = (['terms', 'quadratic', 'tight'] as const)[n % 3];
      const { bound, reached, lowestAt } = split.extremes(0, { ...region, effort });
      expect(split.evaluate(lowestAt)[0]).toBeCloseTo(reached[0], 4);
      const values = Array.from({ length: 100 }, (_, k) => {
        const [angle, out] = [Math.PI * uniform(), k % 2 ? radius : radius * uniform()];
        return split.evaluate([centre[0] + out * Math.cos(angle), centre[1] + out * Math.sin(angle)])[0];
      });
      expect(bound[0]).toBeLessThanOrEqual(Math.min(...values));
      expect(bound[1]).toBeGreaterThanOrEqual(Math.max(...values));
    }
  });

  it('bounds over the ball that it was split for, also once transformed', () => {
    const round = splitDomain(plane, ([x, y]) => [x.mul(3).add(y.mul(4)).exp()], {
      tolerance: 1e-5,
      ball: { radius: 0.4 },
    });
    const [[low, high]] = round.transform(([value]) => [value.log()]).bounds();
    expect(low).toBeCloseTo(-2, 4);
    expect(high).toBeCloseTo(2, 4);
  });

  it('fails only the patches on which a transform has no expansion', () => {
    const logs = split.transform(([value]) => [value.log()]);
    logs.patches.forEach(({ status }, n) =>
      expect(status).toBe(split.patches[n].map!.constants()[0] > 0 ? 'converged' : 'failed'),
    );
  });

  it('refuses bad arguments', () => {
    expect(() => split.evaluate([0])).toThrow(ArgumentError);
    expect(() => split.locate([0, NaN])).toThrow(DomainError);
    expect(() => split.extremes(1)).toThrow(/the output/);
    expect(() => split.bounds(null as never)).toThrow(ArgumentError);
    expect(() => split.bounds({ box: { centre: [5, 5], halfWidth: [1, 1] } })).toThrow(/the region is empty/);
    expect(() => split.transform(null as never)).toThrow(ArgumentError);
  });
});

describe('bad input', () => {
  it.each([
    [{ tolerance: 0 }, /a positive tolerance/],
    [{ tolerance: undefined }, /a positive tolerance/],
    [{ tolerance: [1, 1] }, /1 values of tolerance/],
    [{ criterion: 'loads' }, /the criterion/],
    [{ criterion: 'nonlinearity', tolerance: [1] }, /one tolerance/],
    [{ maxSplits: 41 }, /maxSplits/],
    [{ maxSplits: [1] }, /2 values of maxSplits/],
    [{ maxPatches: 0 }, /maxPatches/],
    [{ ball: 1 }, /a ball/],
    [{ ball: { centre: [3, 3], radius: 1 } }, /outside the domain/],
    [{ onProgress: 1 }, /onProgress/],
    [{ signal: {} }, /a signal/],
    [{ verify: 'no' }, /verify/],
  ])('%j is refused', (options, message) => {
    const run = () => splitDomain(plane, waves, { tolerance: 1e-3, ...options } as SplitOptions);
    expect(run).toThrow(ArgumentError);
    expect(run).toThrow(message);
  });

  it('refuses order 1, foreign outputs and a changing count of outputs', () => {
    const options = { tolerance: 1e-6 };
    expect(() => splitDomain(new Algebra({ variables: 2, order: 1 }), waves, options)).toThrow(
      /order 2 or more/,
    );
    expect(() => splitDomain(plane, () => line.identity(), options)).toThrow(AlgebraMismatchError);
    const changing: PatchFunction = ([x], _, parent) => (parent ? [x, x] : [x.exp()]);
    expect(() => splitDomain(line, changing, options)).toThrow(/as on the other patches/);
  });
});
