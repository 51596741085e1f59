import { weightedSum, type Scalar } from '@iod/da';
import { isPlainVector } from './floats.js';
import { mapVector, type Matrix3, type Vec3 } from './vector.js';

// These turn the axes, not the vector: a positive angle turns them anticlockwise.

export function rotationX(angle: number): Matrix3 {
  const [s, c] = [Math.sin(angle), Math.cos(angle)];
  return [
    [1, 0, 0],
    [0, c, s],
    [0, -s, c],
  ];
}

export function rotationY(angle: number): Matrix3 {
  const [s, c] = [Math.sin(angle), Math.cos(angle)];
  return [
    [c, 0, -s],
    [0, 1, 0],
    [s, 0, c],
  ];
}

export function rotationZ(angle: number): Matrix3 {
  const [s, c] = [Math.sin(angle), Math.cos(angle)];
  return [
    [c, s, 0],
    [-s, c, 0],
    [0, 0, 1],
  ];
}

export function transpose([a, b, c]: Matrix3): Matrix3 {
  return [
    [a[0], b[0], c[0]],
    [a[1], b[1], c[1]],
    [a[2], b[2], c[2]],
  ];
}

/** The matrix product: the last factor acts first. */
export function product(...factors: Matrix3[]): Matrix3 {
  return factors.reduce((left, right) => {
    const columns = transpose(right);
    return [rotateFloats(columns, left[0]), rotateFloats(columns, left[1]), rotateFloats(columns, left[2])];
  });
}

export function rotate(matrix: Matrix3, vector: Vec3): Vec3;
export function rotate<T extends Scalar<T>>(matrix: Matrix3, vector: Vec3<T>): Vec3<T>;
export function rotate<T extends Scalar<T>>(matrix: Matrix3, vector: Vec3 | Vec3<T>): Vec3 | Vec3<T> {
  if (isPlainVector(vector)) return rotateFloats(matrix, vector);
  return mapVector(matrix, (row) => weightedSum(vector, row));
}

/** Every observation takes some forty of these, so they skip the wrapping as `Real`s. */
function rotateFloats(matrix: Matrix3, vector: Vec3): Vec3 {
  const along = (row: Vec3): number => row[0] * vector[0] + row[1] * vector[1] + row[2] * vector[2];
  return [along(matrix[0]), along(matrix[1]), along(matrix[2])];
}
