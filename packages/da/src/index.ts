/**
 * Differential algebra: truncated Taylor polynomials, their maps, bounds and domain splitting.
 * @packageDocumentation
 */
export type { BoundOptions, Effort, Extremes, Range } from './bounds/bound.js';
export type { Ball, Box } from './bounds/region.js';
export type { CompiledFormula, Formula } from './compile/compile.js';
export type { Traced } from './compile/trace.js';
export type { BinOptions, Histogram2d, Marginal } from './density/histogram.js';
export {
  gaussianDensity,
  uniformDensity,
  type GaussianOptions,
  type InputDensity,
} from './density/inputs.js';
export { jacobianDeterminant } from './density/jacobian-determinant.js';
export { MappedDensity, type MappedPoint } from './density/mapped-density.js';
export type { DensityMethod, DensityOptions } from './density/options.js';
export type { InputPlacement } from './density/placed-input.js';
export type { RandomSource } from './density/random.js';
export { Samples, type SampleData } from './density/samples.js';
export {
  AlgebraMismatchError,
  AlgebraSizeError,
  ArgumentError,
  CancelledError,
  DaError,
  DomainError,
  FormatError,
  SingularMapError,
} from './errors.js';
export { expr, type NamedValues } from './expression/expr.js';
export type { VectorField } from './flow/dormand-prince.js';
export { FlowError } from './flow/flow-error.js';
export { flow, type FlowOptions } from './flow/flow.js';
export type { StepOptions } from './flow/options.js';
export { splitFlow, type SplitFlowOptions } from './flow/split-flow.js';
export type { Backend } from './kernels/kernels.js';
export { liftRoot, liftRoots, type LiftOptions } from './maps/lift.js';
export { TaylorMap } from './maps/taylor-map.js';
export { determinant } from './matrices/determinant.js';
export type { MatrixRows } from './matrices/entries.js';
export { solveLinear } from './matrices/solve-linear.js';
export type { InputDistributions, MapMoments, MomentOptions, Moments } from './moments/moments.js';
export type { InputDistribution } from './moments/orthonormal.js';
export type { Series } from './operations/from-series.js';
export { real, Real } from './scalar/real.js';
export type { Scalar } from './scalar/scalar.js';
export type { SplitOptions, SplitProgress } from './splitting/options.js';
export { splitDomain, type PatchFunction } from './splitting/split-domain.js';
export { SplitMap, type Patch, type PatchStatus } from './splitting/split-map.js';
export { formatDace } from './storage/format-dace.js';
export type { TaylorJson, TaylorMapJson } from './storage/json.js';
export { parseDace } from './storage/parse-dace.js';
export type { SplitMapJson } from './storage/split-json.js';
export { Algebra, type AlgebraOptions } from './taylor/algebra.js';
export type { Norm } from './taylor/norms.js';
export { Taylor } from './taylor/taylor.js';
export { weightedSum } from './taylor/weighted-sum.js';
export type { Term } from './taylor/terms.js';
