import { Epoch } from '../time/epoch.js';

// Three hours, over which a cubic follows the Moon to 10 m.
const SPACING = 10_800;
const MAX_NODES = 4096;

/**
 * Numbers that change slowly and are dear to compute, as a function of the seconds after `epoch`.
 * The nodes are fixed in time, so that the values do not depend on `epoch`.
 */
export function interpolated(
  epoch: Epoch,
  exact: (epoch: Epoch) => readonly number[],
): (seconds: number) => number[] {
  const start = epoch.secondsSince(Epoch.J2000);
  const nodes = new Map<number, readonly number[]>();
  const node = (index: number): readonly number[] => {
    if (nodes.size > MAX_NODES) nodes.clear();
    const values = nodes.get(index) ?? exact(Epoch.J2000.plus(index * SPACING));
    nodes.set(index, values);
    return values;
  };
  let current = NaN;
  let around: (readonly number[])[] = [];
  return (seconds) => {
    const place = (start + seconds) / SPACING;
    const index = Math.floor(place);
    if (index !== current) [around, current] = [[-1, 0, 1, 2].map((offset) => node(index + offset)), index];
    const u = place - index;
    const outer = (u * (u - 1)) / 6;
    const inner = ((u + 1) * (u - 2)) / 2;
    const [a, b, c, d] = around;
    return a.map((_, k) => outer * ((2 - u) * a[k] + (u + 1) * d[k]) + inner * ((u - 1) * b[k] - u * c[k]));
  };
}
