// What an OPM and an OEM have in common.

import type { OrbitDistribution, Solution, State } from '@iod/astro';
import { finite, stateNumbers, type WriteOptions } from '../../results/result.js';
import { markedName, settingsText, WEAK_NOTICE } from '../../results/wording.js';
import { COVARIANCE_KEYWORDS, STATE_KEYWORDS } from './keywords.js';
import { headerLines, type Notation, numberText } from './notation.js';

/** The header, whose comments say what made the orbit and how far to trust it. */
export function orbitHeader(
  notation: Notation,
  { track, status, method, warnings, alternatives }: Solution,
  { provenance, file }: WriteOptions,
): readonly string[] {
  const comments = [
    status === 'weak' ? WEAK_NOTICE : '',
    `Track ${track}${file === undefined ? '' : ` of ${file}`}: ${status}, method ${method}`,
    ...warnings.map((warning) => `Warning: ${warning}`),
    alternatives.length > 0
      ? `Other orbits fit as well (${alternatives.length}). The JSON result has them.`
      : '',
    provenance ? `Made by ${provenance.version}. Settings: ${settingsText(provenance) || 'defaults'}` : '',
  ];
  return headerLines(notation, comments, provenance?.created);
}

export function orbitMetadata(notation: Notation, solution: Solution): string[] {
  return Object.entries({
    OBJECT_NAME: markedName(solution),
    OBJECT_ID: solution.track,
    CENTER_NAME: 'EARTH',
    REF_FRAME: 'GCRF',
    TIME_SYSTEM: 'UTC',
  }).map(([keyword, value]) => notation.pair(keyword, value));
}

export function statePairs(notation: Notation, state: State): string[] {
  const numbers = stateNumbers(state);
  return STATE_KEYWORDS.map(({ keyword, unit }, n) => notation.pair(keyword, numberText(numbers[n]), unit));
}

export function covarianceOf(distribution: OrbitDistribution): number[][] {
  return distribution.covariance().map((row) => finite(row, 'covariance'));
}

export function covariancePairs(notation: Notation, distribution: OrbitDistribution): string[] {
  const covariance = covarianceOf(distribution);
  return [
    notation.pair('COV_REF_FRAME', 'GCRF'),
    ...COVARIANCE_KEYWORDS.map(({ keyword, unit, row, column }) =>
      notation.pair(keyword, numberText(covariance[row][column]), unit),
    ),
  ];
}
