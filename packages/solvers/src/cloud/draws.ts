// Orbits from a sheet: evenly spread with weights for integrals, or at random with equal weights.

import type { State } from '@iod/astro';
import seedrandom from 'seedrandom';
import { sumOfSquares } from '../numerics/matrices.js';
import { boxMuller, radicalInverse } from '../numerics/normal-points.js';
import { emptyCloud, type Cell, type Sheet, type Spot } from './sheet.js';

/** A point of the quadrature. The weights of one set add up to 1. */
export interface Draw {
  readonly spot: Spot;
  readonly state: State;
  readonly misfit: number;
  readonly weight: number;
}

const BASES = [2, 3, 5, 7, 11, 13];
/** Points are laid as if this share of the misfit were not there, so that the tails get their part. */
const TEMPERING = 0.4;
/** Where the limits take most points, up to this many times more are tried. */
const MOST_EXTRA = 16;
/** The log density inside a cell is at most about this far above that of its corners. */
const BULGE = 0.15;
const MOST_REJECTIONS = 100_000;

/** Picks cells in proportion to a density that is constant on each. */
function cellPicker(
  cells: readonly Cell[],
  logDensityOf: (cell: Cell) => number,
): (share: number) => [Cell, number] {
  const logs = cells.map(logDensityOf);
  const top = logs.reduce((a, b) => Math.max(a, b));
  let total = 0;
  const sums = cells.map(({ size }, n) => (total += size * size * Math.exp(logs[n] - top)));
  return (share) => {
    let [low, high] = [0, cells.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sums[middle] > share * total) high = middle;
      else low = middle + 1;
    }
    return [cells[low], logs[low]];
  };
}

function spotIn(sheet: Sheet, { corners: [first], size }: Cell, x: number, y: number): Spot {
  return sheet.spotAt(first.patch, first.u + x * size, first.v + y * size);
}

/** Two uniform variables for the place in a cell, and four normal ones across the slice. */
function haltonPoint(index: number): { place: number[]; variables: number[] } {
  const uniform = BASES.map((base) => radicalInverse(index, base));
  return { place: uniform.slice(4), variables: boxMuller(uniform).slice(0, 4) };
}

const haltonPoints: ReturnType<typeof haltonPoint>[] = [];

/** About `count` weighted orbits, from Halton points. */
export function evenDraws(sheet: Sheet, count: number): Draw[] {
  const pick = cellPicker(sheet.cells, ({ corners }) =>
    Math.max(...corners.map(({ logMass, slice }) => logMass + (TEMPERING * slice.misfit) / 2)),
  );
  const lay = (tries: number): Draw[] => {
    const draws: Draw[] = [];
    for (let n = 0; n < tries; n++) {
      const [cell, logDensity] = pick((n + 0.5) / tries);
      const { place, variables } = (haltonPoints[n] ??= haltonPoint(n + 1));
      const spot = spotIn(sheet, cell, place[0], place[1]);
      const state = sheet.stateAt(spot, variables);
      const misfit = spot.slice.misfit + sumOfSquares(variables);
      if (sheet.admits(state)) draws.push({ spot, state, misfit, weight: spot.logMass - logDensity });
    }
    return draws;
  };
  const first = lay(count);
  const extra = Math.min(MOST_EXTRA, count / first.length);
  const draws = extra > 2 ? lay(Math.round(count * extra)) : first;
  if (draws.length === 0) throw emptyCloud();
  const top = draws.reduce((most, { weight }) => Math.max(most, weight), -Infinity);
  return normalised(draws.map((draw) => ({ ...draw, weight: Math.exp(draw.weight - top) })));
}

export function normalised<T extends { readonly weight: number }>(points: readonly T[]): T[] {
  const total = points.reduce((sum, { weight }) => sum + weight, 0);
  return points.map((point) => ({ ...point, weight: point.weight / total }));
}

/** A source of independent orbits, by rejection. `finish` moves one, or refuses it with undefined. */
export function randomDraws(
  sheet: Sheet,
  seed: number,
  finish: (state: State) => State | undefined,
): () => State {
  const generator = seedrandom(String(seed));
  const random = (): number => 1 - generator();
  const pick = cellPicker(sheet.cells, ({ corners }) => Math.max(...corners.map(({ logMass }) => logMass)));
  return () => {
    for (let attempt = 0; attempt < MOST_REJECTIONS; attempt++) {
      const [cell, ceiling] = pick(generator());
      const spot = spotIn(sheet, cell, random(), random());
      if (Math.log(random()) > spot.logMass - ceiling - BULGE) continue;
      const state = sheet.stateAt(spot, boxMuller(BASES.map(random)));
      const finished = sheet.admits(state) && finish(state);
      if (finished) return finished;
    }
    throw emptyCloud();
  };
}
