import { real, type Ball } from '@iod/da';
import { outsideBall, ballRadius } from '../numerics/chi-square.js';
import { bracketedRoot } from '../numerics/roots.js';

/** The shape of a confidence region in six standard-normal variables. The ball is the smaller. */
export type RegionShape = 'ball' | 'box';

/** A confidence region. Variables divided by `reach` are the δ of a map, in which it is the unit ball or box. */
export interface Region {
  /** The radius or half-width, in sigmas. */
  readonly reach: number;
  /** In δ. Absent for the box. */
  readonly ball?: Ball;
  /** The length of a point, in the norm whose unit ball is the region. */
  normOf(point: readonly number[]): number;
  /** The probability of the region of this shape whose edge is this many sigmas out. */
  probabilityWithin(sigmas: number): number;
}

export function regionOf(shape: RegionShape, confidence: number): Region {
  if (shape === 'ball') {
    return {
      reach: ballRadius(confidence),
      ball: { radius: 1 },
      normOf: (point) => Math.hypot(...point),
      probabilityWithin: (sigmas) => Math.max(0, 1 - outsideBall(sigmas)),
    };
  }
  const eachWithin = (sigmas: number): number => real(Math.min(sigmas, 40) / Math.SQRT2).erf().value;
  const reach = bracketedRoot(
    (x) => [eachWithin(x) - confidence ** (1 / 6), Math.sqrt(2 / Math.PI) * Math.exp(-(x ** 2) / 2)],
    { negative: 0, positive: 10 },
  );
  return {
    reach,
    normOf: (point) => Math.max(...point.map(Math.abs)),
    probabilityWithin: (sigmas) => eachWithin(sigmas) ** 6,
  };
}
