// The campaign as the paper states it, and our choices where it is silent.

/** Each column of a table takes in every pass under this share of its period. */
export const COLUMNS = [0.01, 0.02, 0.03, 0.04, 0.05];

/** The paper's 2,000 passes between the columns and beyond the last, from the exact fractions of its Table 2. */
export const CLASS_SIZES = [341, 345, 366, 453, 288, 207];

export const NOISE_LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** The seconds between samples in Table 3. */
export const STEPS = [3, 5, 7.5];

/** Of each measurement's interval. The paper does not give it, and this fits its Table 3 best. */
export const INTERVAL_CONFIDENCE = 0.95;

/** Table 3 has no count of patches, and more than these move its bounds by about 0.1% at most. */
export const REGRESSED_PATCHES = 4;

/** Where the search for the ranges begins: the paper's two ways, and our default. */
export const STARTS = ['centre', 'scan', 'circular'] as const;

export type Start = (typeof STARTS)[number];

/** A root counts as the right one if its velocity is off by less than this share. */
export const RIGHT_ROOT_SHARE = 0.2;

/** Table 4. The paper does not give the order of its regression. */
export const BASELINE = { level: 2, order: 4 };
