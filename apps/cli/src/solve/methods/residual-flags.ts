import { Option } from 'commander';
import type { FlagGroup } from './method.js';

interface ResidualFlags {
  readonly estimateSigma?: boolean;
  readonly keepOutliers?: boolean;
}

/** For the methods that use every measurement, and so can learn from their residuals. */
export const RESIDUAL_FLAGS: FlagGroup<ResidualFlags> = {
  title: 'Noise and outliers',
  options: [
    new Option(
      '--estimate-sigma',
      'estimate the sigmas from the residuals even if they are given (a missing one always is)',
    ),
    new Option('--keep-outliers', 'use every measurement (default: outliers are set aside and listed)'),
  ],
  optionsOf: ({ estimateSigma, keepOutliers }) => ({
    ...(estimateSigma && { estimateNoise: true }),
    ...(keepOutliers && { outliers: 'keep' }),
  }),
};
