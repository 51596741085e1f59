import { times, type Rows } from '../numerics/matrices.js';

type Pair = readonly [number, number];

/** A trapezoid in the plane of log range and range rate. Its own coordinates u and v run from −1 to 1. @hidden */
export interface Trapezoid {
  /** ln(km), at u = −1 and u = 1. */
  readonly logRange: Pair;
  /** The range rate of the edge v = −1 at each of those, km/s. */
  readonly low: Pair;
  /** That of the edge v = 1. */
  readonly high: Pair;
}

/** The orbits of one range and range rate: a Gaussian in the four sky coordinates. @hidden */
export interface Slice {
  /** −2 ln of the Cartesian density at its centre, up to a constant. */
  readonly misfit: number;
  readonly centre: readonly number[];
  /** Upper triangular. At an offset d from the centre, the misfit is greater by |root · d|². */
  readonly root: Rows;
}

/** A piece of a cloud, whose slices are Chebyshev series in u and v. @hidden */
export interface CloudPatch extends Trapezoid {
  /** Which of the separate families of orbits it belongs to. */
  readonly mode: number;
  /** For each number of `sliceValues`, the n² coefficients of Tᵢ(u) Tⱼ(v), with j running fastest. */
  readonly series: Rows;
}

export const SLICE_VALUES = 15;

/** A slice as a list: the misfit, the centre, and the root's upper triangle by rows. @hidden */
export function sliceValues({ misfit, centre, root }: Slice): number[] {
  return [misfit, ...centre, ...root.flatMap((row, n) => row.slice(n))];
}

/** T₀(x), T₁(x), … @hidden */
export function chebyshevBasis(x: number, count: number): number[] {
  const basis = [1, x];
  for (let n = 2; n < count; n++) basis.push(2 * x * basis[n - 1] - basis[n - 2]);
  return basis;
}

export function sliceAt({ series }: CloudPatch, u: number, v: number): Slice {
  const count = Math.round(Math.sqrt(series[0].length));
  const [inU, inV] = [chebyshevBasis(u, count), chebyshevBasis(v, count)];
  const x = series.map((coefficients) => {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      let row = 0;
      for (let j = 0; j < count; j++) row += coefficients[i * count + j] * inV[j];
      sum += row * inU[i];
    }
    return sum;
  });
  const root = [
    [x[5], x[6], x[7], x[8]],
    [0, x[9], x[10], x[11]],
    [0, 0, x[12], x[13]],
    [0, 0, 0, x[14]],
  ];
  return { misfit: x[0], centre: [x[1], x[2], x[3], x[4]], root };
}

function along([from, to]: Pair, x: number): number {
  return from + ((to - from) * (x + 1)) / 2;
}

/** The range rate and log range at (u, v). @hidden */
export function placeIn({ logRange, low, high }: Trapezoid, u: number, v: number): [number, number] {
  return [along([along(low, u), along(high, u)], v), along(logRange, u)];
}

/** The (u, v) of a range rate and log range, or undefined outside. */
export function locateIn(patch: Trapezoid, rate: number, logRange: number): Pair | undefined {
  const share = ([from, to]: Pair, x: number): number => (2 * (x - from)) / (to - from) - 1;
  const u = share(patch.logRange, logRange);
  const v = share([along(patch.low, u), along(patch.high, u)], rate);
  return Math.max(Math.abs(u), Math.abs(v)) <= 1 + 1e-9 ? [u, v] : undefined;
}

/** The area of the plane in a unit of u and v. */
export function areaAt({ logRange, low, high }: Trapezoid, u: number): number {
  return ((logRange[1] - logRange[0]) * (along(high, u) - along(low, u))) / 4;
}

/** The sky coordinates at these standard-normal variables. @hidden */
export function skyAt({ centre, root }: Slice, variables: readonly number[]): number[] {
  const offset = [0, 0, 0, 0];
  for (let i = 3; i >= 0; i--) {
    let rest = variables[i];
    for (let j = i + 1; j < 4; j++) rest -= root[i][j] * offset[j];
    offset[i] = rest / root[i][i];
  }
  return offset.map((x, n) => x + centre[n]);
}

/** The inverse of `skyAt`. @hidden */
export function skyVariables({ centre, root }: Slice, sky: readonly number[]): number[] {
  return times(
    root,
    centre.map((x, n) => sky[n] - x),
  );
}

/** The sigma of the velocity across the line of sight, km/s. @hidden */
export function crossSpeedSigma({ root }: Slice, logRange: number): number {
  const [a, b, c] = [root[2][2], root[2][3], root[3][3]];
  return Math.exp(logRange) * Math.hypot(1 / a, b / (a * c), 1 / c);
}
