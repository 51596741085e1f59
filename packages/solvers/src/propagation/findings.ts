// What a user should know about a propagated set.

import { ImpactError, OrbitError, Propagator } from '@iod/astro';
import type { OrbitSet } from '../orbit-set/orbit-set.js';
import type { Finding } from '../solving/findings.js';
import { forceFindings } from './force-findings.js';
import { perigeeHeight, REENTRY_HEIGHT, shareBelow } from './perigee.js';
import type { PropagatedModel } from './propagated-model.js';
import { elementSigmas } from './spread.js';

export function propagationFindings(set: OrbitSet, model: PropagatedModel): Finding[] {
  if (model.isIncomplete) return groundFindings(model);
  return [
    ...splitFindings(set, model),
    ...groundFindings(model),
    ...perigeeFindings(model),
    ...forceFindings(model),
  ];
}

function splitFindings(set: OrbitSet, { origin }: PropagatedModel): Finding[] {
  if (!set.isBounded) {
    const warning =
      'The polynomials could not follow the whole set to this time: it has stretched too far for the limit on ' +
      'patches, or part of it falls. The bounds are open and the covariance is only a scale; samples still hold';
    return [{ doubt: 1, warning }];
  }
  const findings: Finding[] = [];
  if (![set, ...set.rivals].every(({ map }) => map.converged)) {
    const warning =
      'Propagation reached its limit on patches, so the bounds include a larger truncation error';
    findings.push({ doubt: 0, warning });
  }
  if ([set, ...set.rivals].some(({ model }) => (model as PropagatedModel).isFlowCoarse)) {
    const warning =
      'Propagation reached its limit on integrations, so bounds and samples may err by up to a quarter of a sigma';
    findings.push({ doubt: 0, warning });
  }
  const along = elementSigmas(set.model)?.[5] ?? 0;
  if (along * origin.reach > Math.PI) {
    const warning =
      'The set now reaches all the way round the orbit, so it hardly says where the object is along it, and ' +
      'the covariance does not describe it';
    findings.push({ doubt: 1, warning });
  }
  return findings;
}

/** Without air an orbit is followed through the ground, which the estimate at least must own up to. */
function groundFindings({ origin, journey }: PropagatedModel): Finding[] {
  if (perigeeHeight(origin.state) > REENTRY_HEIGHT) return [];
  try {
    new Propagator('j2', origin.epoch).propagate(origin.state, journey.last.to.secondsSince(origin.epoch), {
      maxSteps: 10_000,
    });
  } catch (error) {
    if (error instanceof ImpactError) {
      const warning = `${error.message}, and was followed as if it did not`;
      return [{ doubt: 1, warning }];
    }
    if (!(error instanceof OrbitError)) throw error;
  }
  return [];
}

function perigeeFindings({ origin }: PropagatedModel): Finding[] {
  const share = shareBelow(origin, REENTRY_HEIGHT);
  if (!(share > 0.01)) return [];
  const warning =
    `About ${Math.round(100 * share)}% of the set has its perigee under ${REENTRY_HEIGHT} km, ` +
    'and would not survive passing it';
  return [{ doubt: 0, warning }];
}
