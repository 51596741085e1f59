// Figures of X. Tao, Z. Li, Q. Gong, Y. Zhang and P. Jiang, IEEE Access 8 (2020), as printed.
// Elements are a (km), e, i, Ω, ω, f (degrees), and states x, y, z (km), vx, vy, vz (km/s).

export type Regime = 'HEO' | 'LEO' | 'GEO';

export const REGIMES: readonly Regime[] = ['HEO', 'LEO', 'GEO'];

type Six = readonly number[];

export const TABLE_1_ELEMENTS: Six = [7380, 0.2, 60, 106, 267, 154];

/** Standard deviations of the elements. */
export const TABLE_2 = {
  bound: [308.01, 0.035, 0.151, 0.116, 6.224, 6.149],
  leastSquares: [330.85, 0.036, 0.157, 0.117, 8.143, 8.069],
  laplace: [733.16, 0.098, 0.404, 0.252, 0.631, 10.4],
} as const;

/** The mean and standard deviation of a state. */
export interface Moments {
  readonly mean: Six;
  readonly sigma: Six;
}

/** An orbit in both of the forms that the paper prints. */
export interface PrintedOrbit {
  /** Tables 4 to 6. */
  readonly state: Six;
  /** Tables 3 and 7. */
  readonly elements: Six;
}

interface PrintedCase {
  readonly truth: PrintedOrbit;
  readonly leastSquares: PrintedOrbit;
  /** Elements. */
  readonly map: Six;
  readonly candidates: Moments;
  readonly monteCarlo: Moments;
  /** Of candidates, from section IV-B. */
  readonly count: number;
}

export const PRINTED: Readonly<Record<Regime, PrintedCase>> = {
  HEO: {
    truth: {
      // The print has lost the sign of vy.
      state: [-34424.363, -3911.935, 4229.037, 1.061, -1.792, 0.13],
      elements: [21561.225, 0.6931, 9.845, 141.786, 213.548, 191.574],
    },
    leastSquares: {
      state: [-33957.704, -3792.258, 4227.412, 1.002, -1.779, 0.129],
      elements: [21013.242, 0.7021, 9.832, 140.822, 215.556, 190.418],
    },
    map: [21316.409, 0.6959, 9.805, 141.179, 214.738, 190.942],
    candidates: {
      mean: [-34012.199, -3806.224, 4227.606, 1.007, -1.781, 0.129],
      sigma: [347.286, 88.998, 1.243, 0.033, 0.014, 0.001],
    },
    monteCarlo: {
      mean: [-33965.656, -3794.296, 4227.44, 1.002, -1.779, 0.129],
      sigma: [342.286, 87.717, 1.226, 0.033, 0.014, 0.001],
    },
    count: 432,
  },
  LEO: {
    truth: {
      state: [1565.486, -6539.04, 2586.55, -1.731, 2.301, 6.857],
      elements: [7200.775, 0.0006, 98.28, 286.673, 165.998, 215.275],
    },
    leastSquares: {
      state: [1591.96, -6456.471, 2642.626, -1.648, 2.229, 6.615],
      elements: [6640.905, 0.0771, 97.929, 287.031, 208.047, 173.856],
    },
    map: [6828.399, 0.0508, 98.081, 286.908, 208.076, 173.595],
    candidates: {
      mean: [1590.658, -6460.534, 2639.866, -1.654, 2.228, 6.623],
      sigma: [13.454, 41.932, 28.472, 0.049, 0.041, 0.116],
    },
    monteCarlo: {
      mean: [1591.871, -6456.749, 2642.437, -1.648, 2.231, 6.616],
      sigma: [14.248, 44.405, 30.15, 0.05, 0.044, 0.124],
    },
    count: 515,
  },
  GEO: {
    truth: {
      state: [33507.581, 25623.831, -47.313, -1.867, 2.441, 0.002],
      elements: [42167.082, 0.0004, 0.074, 97.486, 118.357, 181.563],
    },
    leastSquares: {
      state: [33247.929, 25446.881, -12.8, -1.85, 2.426, 0.002],
      elements: [40951.086, 0.0225, 0.038, 65.183, 156.166, 176.081],
    },
    map: [42166, 0.0015, 0.07, 103.881, 189.57, 103.954],
    candidates: {
      mean: [33281.597, 25469.787, -17.266, -1.85, 2.429, 0.002],
      sigma: [168.698, 114.892, 22.383, 0.009, 0.012, 3.689e-4],
    },
    monteCarlo: {
      mean: [33251.566, 25449.356, -13.282, -1.85, 2.426, 0.002],
      sigma: [178.05, 121.263, 23.624, 0.01, 0.013, 4.291e-4],
    },
    count: 788,
  },
};

/** The acceptance threshold of the HEO case, arcseconds. */
export const HEO_THRESHOLD = 0.617;

/** The prior on a of the GEO case, km. */
export const GEO_PRIOR = { mean: 42166, sigma: 100 } as const;
