// What the user is told about sigmas and outliers.

import { ARCSECOND, type EstimatedSigma } from '@iod/astro';
import type { Finding } from '@iod/solvers/internal';
import type { Prior } from '../priors/priors.js';
import type { FitProblem } from '../problem/problem.js';
import { familyOf, type NoiseGroup } from './groups.js';

const UNITS: Partial<Record<EstimatedSigma['kind'], readonly [name: string, unit: string, size: number]>> = {
  angle: ['angle', 'arcsec', ARCSECOND],
  range: ['range', 'm', 1e-3],
  rangeRate: ['range rate', 'm/s', 1e-3],
  rangeAccel: ['range acceleration', 'm/s2', 1e-3],
  rangeJerk: ['range jerk', 'm/s3', 1e-3],
};
// Residuals this many times the stated sigma point to a wrong orbit or wrong data, which widening may not cure.
const GROSS_RATIO = 10;
// Nobody tracks with angles this poor (rad), so such residuals mean that no orbit fits.
const WILD_ANGLE = 0.03;
const MAX_LISTED = 10;

export function estimated(group: NoiseGroup, sigma: EstimatedSigma): Finding {
  const fact = `The sigma of ${nameOf(group)} is estimated from the residuals: ${quantity(sigma)}`;
  if (sigma.kind === 'angle' && sigma.sigma > WILD_ANGLE)
    return { doubt: 1, warning: `${fact}. That is more than noise: check that all are of one object` };
  return { doubt: 0, warning: `${fact}, with ${Number(sigma.freedom.toPrecision(2))} degrees of freedom` };
}

export function contradicted(group: NoiseGroup, ratio: number, sigma: EstimatedSigma): Finding {
  return {
    doubt: ratio > GROSS_RATIO ? 1 : 0,
    warning:
      `The residuals of ${nameOf(group)} are ${ratio.toFixed(1)} times what the stated sigma allows, so ` +
      `${quantity(sigma)} is used instead. Check the sigma, the site, the time tags and the corrections`,
  };
}

export function misfit(group: NoiseGroup): Finding {
  const warning =
    `The residuals of ${nameOf(group)} follow a trend, so they are no noise and the orbit does not fit. ` +
    'Check the site, the time tags and the units, and allow for any bias';
  return { doubt: 1, warning };
}

export function biased(group: NoiseGroup, offset: number): Finding {
  const size = quantity({ kind: group.kind, sigma: Number(offset.toPrecision(2)) });
  const warning =
    `A constant error of about ${size} in ${nameOf(group)} would leave far smaller residuals, and the orbit does not ` +
    'allow for it. Check the site and the units, and remove any bias or state its sigma';
  return { doubt: 1, warning };
}

export function strained(priors: readonly Prior[]): Finding {
  const names = priors.map(({ name }) => name).join(' or ');
  return {
    doubt: 1,
    warning: `The track contradicts the prior of ${names}: without it the residuals are far smaller. The sigmas are widened to suit it`,
  };
}

export function overstated(group: NoiseGroup, ratio: number): Finding {
  const fact = `The residuals of ${nameOf(group)} are only ${ratio.toPrecision(2)} of the stated sigma`;
  return { doubt: 0, warning: `${fact}. It is kept, so the bounds may be wider than they need be` };
}

export function patterned(group: NoiseGroup, widening: number): Finding {
  const fact = `The residuals of ${nameOf(group)} follow a pattern, so the set is ${widening.toFixed(1)} times wider`;
  return { doubt: 0, warning: `${fact}. Check the corrections and the site, and that all are of one object` };
}

export function setAside({ measurements, parts }: FitProblem): Finding[] {
  const { observations } = parts.model.track;
  const names = measurements
    .filter(({ sigma }) => sigma === Infinity)
    .map((each) => {
      const name = familyOf(each) === 'angle' ? 'angles' : UNITS[each.kind]?.[0];
      return `${name} of observation ${each.index + 1} (${observations[each.index].epoch})`;
    });
  const distinct = [...new Set(names)];
  if (distinct.length === 0) return [];
  const more = distinct.length - MAX_LISTED;
  const rest = more > 0 ? `, and ${more} more that are marked in the residuals` : '';
  return [{ doubt: 0, warning: `Set aside as outliers: ${distinct.slice(0, MAX_LISTED).join(', ')}${rest}` }];
}

function nameOf({ kind, sites }: NoiseGroup): string {
  return `${UNITS[kind]?.[0]} at ${sites.join(', ')}`;
}

function quantity({ kind, sigma }: Pick<EstimatedSigma, 'kind' | 'sigma'>): string {
  const [, unit, size] = UNITS[kind] ?? [kind, '', 1];
  return `${Number((sigma / size).toPrecision(3))} ${unit}`;
}
