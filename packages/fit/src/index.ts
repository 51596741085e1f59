/**
 * Least squares over any measurements, the Cramér-Rao bound, and priors.
 * @packageDocumentation
 */
export {};
