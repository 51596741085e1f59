import { EARTH_MU, type Solution, type State } from '@iod/astro';
import { writtenElements } from '../../results/elements.js';
import type { WriteOptions } from '../../results/result.js';
import { STATUS_PARAMETER } from './keywords.js';
import { joinLines, type Notation, numberText, timeText } from './notation.js';
import { covariancePairs, orbitHeader, orbitMetadata, statePairs } from './orbit-parts.js';

/** The block is optional, and readers expect an ellipse in it. */
function keplerianBlock(notation: Notation, state: State): readonly string[] {
  const { a_km, e, i_deg, raan_deg, argp_deg, nu_deg } = writtenElements(state);
  if (!(e < 1 && Number.isFinite(a_km))) return [];
  // The schema's angles stop short of 360.
  const angle = (degrees: number): string => numberText(Number(degrees.toFixed(12)) % 360);
  return notation.block('keplerianElements', [
    notation.pair('SEMI_MAJOR_AXIS', numberText(a_km), 'km'),
    notation.pair('ECCENTRICITY', numberText(e)),
    notation.pair('INCLINATION', angle(i_deg), 'deg'),
    notation.pair('RA_OF_ASC_NODE', angle(raan_deg), 'deg'),
    notation.pair('ARG_OF_PERICENTER', angle(argp_deg), 'deg'),
    notation.pair('TRUE_ANOMALY', angle(nu_deg), 'deg'),
    notation.pair('GM', numberText(EARTH_MU), 'km**3/s**2'),
  ]);
}

/** One Orbit Parameter Message (CCSDS 502.0-B). */
export function writeOpm(notation: Notation, solution: Solution, options: WriteOptions): string {
  const { distribution, status, method } = solution;
  const data = [
    ...notation.block('stateVector', [
      notation.pair('EPOCH', timeText(distribution.epoch)),
      ...statePairs(notation, distribution.state),
    ]),
    ...keplerianBlock(notation, distribution.state),
    ...notation.block('covarianceMatrix', covariancePairs(notation, distribution)),
    ...notation.block('userDefinedParameters', [
      notation.userDefined(STATUS_PARAMETER, status),
      notation.userDefined('IOD_METHOD', method),
    ]),
  ];
  const segment = [
    ...notation.block('metadata', orbitMetadata(notation, solution)),
    ...notation.block('data', data),
  ];
  return joinLines(notation.message('OPM', orbitHeader(notation, solution, options), [segment]));
}
