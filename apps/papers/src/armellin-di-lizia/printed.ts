// Tables 2 to 11 of Armellin and Di Lizia, "Probabilistic Initial Orbit Determination", as printed.

import type { CaseName, Order } from './cases.js';
import type { Errors } from './errors.js';

/** A covariance of p (km), f, g, h, k and L (rad). Only its rows up to the diagonal are read. */
export type Covariance = readonly (readonly number[])[];

/** What the paper tabulates for a case, at each order of the map. */
export interface CaseTables {
  readonly covariance: Readonly<Record<Order, Covariance>>;
  readonly errors: Readonly<Record<Order, Errors>>;
}

/** Tables 2 to 5 are of case A, and 6 to 9 of case B. */
export const PRINTED: Readonly<Record<CaseName, CaseTables>> = {
  A: {
    covariance: {
      1: [
        [8.773e5],
        [-9.236, 9.779e-5],
        [-1.265e1, 1.327e-4, 1.826e-4],
        [1.772e-1, -1.882e-6, -2.542e-6, 3.637e-8],
        [-1.272e-1, 1.316e-6, 1.851e-6, -2.489e-8, 1.954e-8],
        [-2.463e-2, 2.581e-7, 3.56e-7, -4.936e-9, 3.624e-9, 6.96e-10],
      ],
      6: [
        [8.816e5],
        [-9.276, 9.817e-5],
        [-1.27e1, 1.333e-4, 1.833e-4],
        [1.777e-1, -1.887e-6, -2.548e-6, 3.641e-8],
        [-1.276e-1, 1.319e-6, 1.855e-6, -2.492e-8, 1.956e-8],
        [-2.47e-2, 2.587e-7, 3.569e-7, -4.942e-9, 3.628e-9, 6.967e-10],
      ],
    },
    errors: {
      1: {
        mean: [1.378, 2.558, 1.463e-1, 2.55, 1.085, 2.563],
        mad: [1.332, 2.474, 1.415e-1, 2.465, 1.049, 2.478],
        max: [2.47e1, 4.523e1, 2.591, 4.509e1, 1.953e1, 4.534e1],
      },
      6: {
        mean: [1.209e-6, 6.935e-6, 9.821e-8, 7.374e-6, 1.018e-6, 7.817e-6],
        mad: [1.924e-6, 8.558e-6, 1.546e-7, 9.076e-6, 1.623e-6, 9.601e-6],
        max: [6.852e-4, 1.253e-3, 5.504e-5, 1.361e-3, 5.75e-4, 1.465e-3],
      },
    },
  },
  B: {
    covariance: {
      1: [
        [7.7547e3],
        [-6.7881e-1, 6.404e-5],
        [-8.3237e-1, 6.953e-5, 9.1749e-5],
        [-8.3119e-2, 4.5902e-6, 1.0833e-5, 6.6142e-6],
        [-1.054e-1, 5.7976e-6, 1.3738e-5, 9.4939e-6, 1.3818e-5],
        [6.2068e-2, -1.325e-6, -9.5794e-6, -9.0573e-6, -1.3169e-5, 1.2895e-5],
      ],
      6: [
        [7.7549e3],
        [-6.7877e-1, 6.4034e-5],
        [-8.3243e-1, 6.9527e-5, 9.176e-5],
        [-8.3099e-2, 4.5889e-6, 1.083e-5, 6.6146e-6],
        [-1.0538e-1, 5.796e-6, 1.3735e-5, 9.4941e-6, 1.3819e-5],
        [6.2044e-2, -1.3238e-6, -9.5763e-6, -9.0577e-6, -1.317e-5, 1.2896e-5],
      ],
    },
    errors: {
      1: {
        mean: [5.5931e-2, 1.5414e1, 9.2369, 5.0393e-2, 3.9147e1, 1.4969e1],
        mad: [4.594e-2, 1.5053e1, 8.4973, 4.014e-2, 3.4114e1, 1.4327e1],
        max: [1.4028, 4.4737e2, 2.1175e2, 7.5218e-1, 9.0253e2, 4.4621e2],
      },
      6: {
        mean: [4.583e-9, 3.8504e-6, 4.2332e-7, 7.0521e-10, 1.0749e-5, 4.2037e-7],
        mad: [6.2071e-9, 5.3498e-6, 5.8808e-7, 8.8516e-10, 1.4942e-5, 5.8187e-7],
        max: [3.8123e-6, 3.5275e-3, 3.0735e-4, 5.8235e-7, 9.2682e-3, 5.4619e-4],
      },
    },
  },
};

/** Mean elements of case B. AIDA is the authors' perturbed propagator. */
export const TABLE_10 = {
  kepler: [7.276e3, 6.152e-3, 6.995e-3, -7.566e-1, 1.015e-3, 1.031e1],
  aida: [7.275e3, 6.109e-3, 7.071e-3, -7.566e-1, 9.304e-4, 1.031e1],
};

export const TABLE_11: Covariance = [
  [7.7938e3],
  [-6.7748e-1, 6.3303e-5],
  [-8.3909e-1, 6.9782e-5, 9.2597e-5],
  [-8.468e-2, 4.8118e-6, 1.0894e-5, 6.6848e-6],
  [-1.0835e-1, 6.1639e-6, 1.3914e-5, 9.6409e-6, 1.4094e-5],
  [6.4515e-2, -1.686e-6, -9.6762e-6, -9.1776e-6, -1.3403e-5, 1.3092e-5],
];
