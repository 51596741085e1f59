import { type Epoch, IodError, type OrbitDistribution, type Solution, type State } from '@iod/astro';
import { stateNumbers, type WriteOptions } from '../../results/result.js';
import { joinLines, KVN, numberText, timeText, XML } from './notation.js';
import { covarianceOf, covariancePairs, orbitHeader, orbitMetadata, statePairs } from './orbit-parts.js';

/** An orbit over a span of time. Both lists are in order of time. */
export interface Ephemeris {
  /** GCRF, km and km/s. */
  readonly states: readonly { readonly epoch: Epoch; readonly state: State }[];
  /** Those whose covariances are to be listed. */
  readonly distributions: readonly OrbitDistribution[];
}

const INTERPOLATION_DEGREE = 7;

function kvnData({ states, distributions }: Ephemeris): readonly string[] {
  const rows = states.map(({ epoch, state }) =>
    [timeText(epoch), ...stateNumbers(state).map(numberText)].join(' '),
  );
  const matrices = distributions.flatMap((distribution) => [
    KVN.pair('EPOCH', timeText(distribution.epoch)),
    KVN.pair('COV_REF_FRAME', 'GCRF'),
    ...covarianceOf(distribution).map((row, n) =>
      row
        .slice(0, n + 1)
        .map(numberText)
        .join(' '),
    ),
  ]);
  return matrices.length > 0 ? [...rows, ...KVN.block('', matrices, 'COVARIANCE')] : rows;
}

function xmlData({ states, distributions }: Ephemeris): readonly string[] {
  const dated = (element: string, epoch: Epoch, pairs: string[]): readonly string[] =>
    XML.block(element, [XML.pair('EPOCH', timeText(epoch)), ...pairs]);
  return XML.block('data', [
    ...states.flatMap(({ epoch, state }) => dated('stateVector', epoch, statePairs(XML, state))),
    ...distributions.flatMap((each) => dated('covarianceMatrix', each.epoch, covariancePairs(XML, each))),
  ]);
}

/**
 * One CCSDS Orbit Ephemeris Message, for `joinResults` to make a file of. `solution` gives the name, the status and
 * the warnings. Throws `IodError` if there is no state, or if the times do not rise.
 */
export function writeEphemeris(
  format: 'oem' | 'oem-xml',
  solution: Solution,
  ephemeris: Ephemeris,
  options: Pick<WriteOptions, 'file' | 'provenance'> = {},
): string {
  const { states, distributions } = ephemeris;
  const rises = (list: readonly { epoch: Epoch }[]): boolean =>
    list.every(({ epoch }, n) => n === 0 || epoch.secondsSince(list[n - 1].epoch) > 0);
  if (states.length === 0 || !rises(states) || !rises(distributions))
    throw new IodError('An ephemeris needs one or more states, in order of time');
  const notation = format === 'oem' ? KVN : XML;
  const degree = Math.min(INTERPOLATION_DEGREE, states.length - 1);
  const metadata = [
    ...orbitMetadata(notation, solution),
    ...Object.entries({
      START_TIME: timeText(states[0].epoch),
      STOP_TIME: timeText(states[states.length - 1].epoch),
      ...(degree > 0 && { INTERPOLATION: 'LAGRANGE', INTERPOLATION_DEGREE: String(degree) }),
    }).map(([keyword, value]) => notation.pair(keyword, value)),
  ];
  const data = format === 'oem' ? kvnData(ephemeris) : xmlData(ephemeris);
  const segment = [...notation.block('metadata', metadata, 'META'), ...data];
  return joinLines(notation.message('OEM', orbitHeader(notation, solution, options), [segment]));
}
