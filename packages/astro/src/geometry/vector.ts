import { real, type Real, type Scalar } from '@iod/da';

/** Three components: plain numbers by default, or any `Scalar`. */
export type Vec3<T = number> = readonly [T, T, T];

/** A 3×3 matrix of floats, by rows. */
export type Matrix3 = readonly [Vec3, Vec3, Vec3];

/** a + b. */
export function add<T extends Scalar<T>>(a: Vec3<T>, b: Vec3<NoInfer<T> | number>): Vec3<T> {
  return [a[0].add(b[0]), a[1].add(b[1]), a[2].add(b[2])];
}

/** a − b. */
export function subtract<T extends Scalar<T>>(a: Vec3<T>, b: Vec3<NoInfer<T> | number>): Vec3<T> {
  return [a[0].sub(b[0]), a[1].sub(b[1]), a[2].sub(b[2])];
}

/** The vector times a factor. Either may be plain numbers, but not both. */
export function scale<T extends Scalar<T>>(vector: Vec3<T>, factor: NoInfer<T> | number): Vec3<T>;
export function scale<T extends Scalar<T>>(vector: Vec3<NoInfer<T> | number>, factor: T): Vec3<T>;
export function scale<T extends Scalar<T>>(vector: Vec3<T | number>, factor: T | number): Vec3<T> {
  if (typeof factor !== 'number') return mapVector(vector, (x) => factor.mul(x));
  return mapVector(vector as Vec3<T>, (x) => x.mul(factor));
}

/** Scalar product. */
export function dot<T extends Scalar<T>>(a: Vec3<T>, b: Vec3<NoInfer<T> | number>): T {
  return a[0].mul(b[0]).add(a[1].mul(b[1])).add(a[2].mul(b[2]));
}

/** Vector product a × b. */
export function cross<T extends Scalar<T>>(a: Vec3<T>, b: Vec3<NoInfer<T> | number>): Vec3<T> {
  return [
    a[1].mul(b[2]).sub(a[2].mul(b[1])),
    a[2].mul(b[0]).sub(a[0].mul(b[2])),
    a[0].mul(b[1]).sub(a[1].mul(b[0])),
  ];
}

/** Euclidean length. */
export function norm<T extends Scalar<T>>(vector: Vec3<T>): T {
  return squaredNorm(vector).sqrt();
}

/** The vector scaled to length 1. */
export function unit<T extends Scalar<T>>(vector: Vec3<T>): Vec3<T> {
  return scale(vector, norm(vector).reciprocal());
}

/** Plain numbers as `Real`s, to pass to a generic formula. */
export function realVector(vector: Vec3): Vec3<Real> {
  return mapVector(vector, real);
}

/** Plain numbers as constants of the same kind as `like`. */
export function constantVector<T extends Scalar<T>>(vector: Vec3, like: T): Vec3<T> {
  return mapVector(vector, (x) => like.constant(x));
}

/** The constant parts, as plain numbers. */
export function vectorValue<T extends Scalar<T>>(vector: Vec3<T>): Vec3 {
  return [vector[0].value, vector[1].value, vector[2].value];
}

export function squaredNorm<T extends Scalar<T>>(vector: Vec3<T>): T {
  return vector[0].square().add(vector[1].square()).add(vector[2].square());
}

export function mapVector<A, B>(vector: Vec3<A>, change: (x: A) => B): Vec3<B> {
  return [change(vector[0]), change(vector[1]), change(vector[2])];
}
