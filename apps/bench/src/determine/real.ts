/** `determineOrbit` on published observations of real satellites. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  ARCSECOND,
  DEGREE,
  Epoch,
  stateFromArray,
  type MeasurementKind,
  type Residual,
  type Solution,
  type Track,
} from '@iod/astro';
import { compareOrbit, determineOrbit, type Comparison, type DetermineOptions } from '@iod/determine';
import { readJson, readTracksIn, SHARED } from './data.js';

interface Description {
  readonly format: string;
  readonly angles_modelled_as?: string;
  readonly sigma: Readonly<Record<string, number>>;
  readonly sites: readonly { readonly biases_subtracted?: Readonly<Record<string, number>> }[];
  readonly truth: {
    readonly epoch_utc: string;
    readonly state_gcrf: number[] | null;
    readonly position_sigma_km_guess?: number;
  };
  readonly fit: {
    readonly postfit: { readonly rms_arcsec?: number } & Record<string, { n: number; rms: number }>;
  };
}

/** A case, with the options that its description calls for. */
export interface RealCase {
  readonly name: string;
  readonly track: Track;
  readonly options: DetermineOptions;
  readonly description: Description;
}

/** The keys of a description, with the kind and the unit that each stands for. */
const KEYS: Readonly<Record<string, readonly [MeasurementKind, number]>> = {
  azimuth_deg: ['az', DEGREE],
  elevation_deg: ['el', DEGREE],
  range_km: ['range', 1],
  range_rate_km_s: ['rangeRate', 1],
};

export function realCaseNames(): string[] {
  return readdirSync(join(SHARED, 'real')).sort();
}

export function readRealCase(name: string): RealCase {
  const folder = `real/${name}`;
  const description = readJson<Description>(folder, 'case.json');
  const { sigma, sites, format, angles_modelled_as: modelled } = description;
  const [file] = readdirSync(join(SHARED, folder)).filter(
    (each) => !['case.json', 'sites.csv'].includes(each),
  );
  const [track] = readTracksIn(folder, file, { twoWay: 'round-trip' });
  const byKind = (values: Readonly<Record<string, number>>): Partial<Record<MeasurementKind, number>> =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [KEYS[key][0], value * KEYS[key][1]]));
  const options: DetermineOptions = {
    noise: sigma.arcsec_per_axis ? { angle: sigma.arcsec_per_axis * ARCSECOND } : byKind(sigma),
    corrections: modelled?.startsWith('astrometric') ? 'astrometric' : 'light-time',
    offsets: format.includes('NOT removed') ? byKind(sites[0].biases_subtracted ?? {}) : undefined,
    refraction: format.includes('is refracted') ? 'radio' : undefined,
  };
  return { name, track, options, description };
}

/** With the case's sigma and no biases: the RMS of all residuals, outliers too, over that of its reference fit. */
export function residualRatio({ track, options, description }: RealCase): {
  solution: Solution;
  ratio: number;
} {
  const solution = determineOrbit(track, { ...options, biases: 'none' });
  const { postfit } = description.fit;
  const rms = (residuals: readonly Residual[], unitOf: (residual: Residual) => number): number =>
    Math.hypot(...residuals.map((residual) => residual.value / unitOf(residual))) /
    Math.sqrt(residuals.length);
  if (postfit.rms_arcsec)
    return { solution, ratio: rms(solution.residuals, () => ARCSECOND) / postfit.rms_arcsec };
  // A radar's kinds are compared in their sigmas.
  const parts = Object.entries(postfit as Record<string, { n: number; rms: number }>);
  const squares = parts.reduce((sum, [key, { n, rms }]) => sum + n * (rms / description.sigma[key]) ** 2, 0);
  const reference = Math.sqrt(squares / parts.reduce((sum, [, { n }]) => sum + n, 0));
  return { solution, ratio: rms(solution.residuals, ({ sigma }) => sigma as number) / reference };
}

/** With default biases, and with the case's sigma or none: the solution, and how it holds the truth if there is one. */
export function againstTruth(
  { track, options, description }: RealCase,
  hasSigma = true,
): { solution: Solution; comparison?: Comparison } {
  const solution = determineOrbit(track, hasSigma ? options : { ...options, noise: undefined });
  const { epoch_utc: epoch, state_gcrf: state, position_sigma_km_guess: positionSigma } = description.truth;
  const truth = state && { epoch: Epoch.parse(epoch), state: stateFromArray(state), positionSigma };
  return { solution, comparison: truth ? compareOrbit(solution.distribution, truth) : undefined };
}

/** The root of the summed variances of position, km. */
export function positionSigmaOf({ distribution }: Solution): number {
  const covariance = distribution.covariance();
  return Math.sqrt(covariance[0][0] + covariance[1][1] + covariance[2][2]);
}
