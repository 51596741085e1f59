import { SolveError } from '../errors.js';
import { pathsWithin } from '../lambert/paths.js';
import { setSettingsFor } from '../orbit-set/options.js';
import type { Evidence } from '../solving/evidence.js';
import type { Finding } from '../solving/findings.js';
import { isAdmissible, type Method, type Root, type Roots } from '../solving/method.js';
import { agreementWith } from '../solving/track-check.js';
import { celestialAxes, dopplerKinds, rawMeasurements, type Measurements } from './measurements.js';
import { misreadingOf } from './misreadings.js';
import type { DopplerSettings } from './options.js';
import { RangeSearch } from './range-search.js';
import { MAX_ORDER, obstacleTo, Regression, type RegressionSettings } from './regression.js';

/** Phases 1 and 2 on every path that the time allows. */
export interface Searches {
  readonly measurements: Measurements;
  readonly searches: readonly RangeSearch[];
  readonly stoppedAt?: number;
  readonly findings: readonly Finding[];
}

const MAX_REVOLUTIONS = 8;
// s. The ends of a longer pass can lie where the two range rates hardly depend on one mix of the ranges.
const SHORTEN_FROM = 120;
// In χ². The same root, reached from two starts, differs by less.
const CLEARLY_BETTER = 1;
const RAW_USED = 'The raw measurements were used.';

export function dopplerMethod(doppler: DopplerSettings): Method {
  return {
    name: 'daiod',
    keys: ['regress', 'rangeStart', 'preset'],
    needs: 'a range rate and two angles',
    otherwise: 'With angles alone, use the gauss method',
    count: 2,
    kindsOf: dopplerKinds,
    set: doppler.set,
    shortenFrom: doppler.start === 'circular' ? SHORTEN_FROM : undefined,
    misreadingOf: (evidence) =>
      missesBetterRoot(evidence, doppler)
        ? `The ${doppler.start} start misses an orbit that fits the pass. Use the circular start`
        : misreadingOf(evidence),
    search: (_, evidence) => rootsFor(evidence, doppler),
  };
}

export function regressionSettings({ settings }: Evidence, doppler: DopplerSettings): RegressionSettings {
  const { confidence } = setSettingsFor(settings.set);
  return { noise: settings.noise, confidence, isScatterUnknown: doppler.isPaper, ...doppler.regression };
}

export function searchesFor(evidence: Evidence, doppler: DopplerSettings): Searches {
  const { chosen, usable } = evidence;
  if (doppler.start !== 'circular' && usable.length < 3) {
    throw new SolveError(
      'too-few-observations',
      `Gauss's ranges need angles and range rate at 3 different times, and there are ${usable.length}. Use the circular start`,
    );
  }
  const { measurements, warnings } = measurementsFor(evidence, doppler);
  const { paths, stoppedAt } = pathsWithin(chosen[1].seconds - chosen[0].seconds, MAX_REVOLUTIONS);
  return {
    measurements,
    searches: paths.map((path) => new RangeSearch(evidence, measurements, path).run(doppler.start)),
    stoppedAt,
    findings: warnings.map((warning) => ({ doubt: 0, warning })),
  };
}

function measurementsFor(
  evidence: Evidence,
  doppler: DopplerSettings,
): { measurements: Measurements; warnings: readonly string[] } {
  const raw = rawMeasurements(evidence.settings.noise);
  if (!doppler.regression) return { measurements: raw, warnings: [] };
  const settings = regressionSettings(evidence, doppler);
  const obstacle = obstacleTo(evidence.usable, settings);
  if (obstacle) return { measurements: raw, warnings: [`${RAW_USED} ${obstacle}`] };
  const regression = new Regression(evidence.usable, settings);
  if (!regression.isOutrun) return { measurements: regression, warnings: regression.warnings };
  const warning = `${RAW_USED} No polynomial up to order ${MAX_ORDER} follows the pass within its sigmas`;
  return { measurements: raw, warnings: [warning] };
}

function rootsFor(evidence: Evidence, doppler: DopplerSettings): Roots {
  const { chosen } = evidence;
  const { measurements, searches, stoppedAt, findings } = searchesFor(evidence, doppler);
  const observed = measurements.valuesAt(chosen);
  const axes = doppler.isPaper ? celestialAxes(chosen, observed) : undefined;
  const processed = (roots: readonly Root[]): Root[] =>
    roots
      .filter(({ orbit }) => isAdmissible(orbit, chosen[1].seconds))
      .map((root) => ({
        ...root,
        processing: { observed, axes, errors: (excess) => measurements.errorsAt(chosen, root.orbit, excess) },
      }));
  const exact = processed(exactRootsOf(searches));
  // A false root may stay the estimate, but it must not get closed bounds.
  if (missesBetterRoot(evidence, doppler)) return { exact: [], near: exact, stoppedAt, findings };
  return { exact, near: processed(searches.flatMap(({ near }) => near)), stoppedAt, findings };
}

function exactRootsOf(searches: readonly RangeSearch[]): Root[] {
  return searches.flatMap(({ exact }) => exact.map(({ root }) => root));
}

/** Whether the default search finds an orbit that fits the pass, and better than any from the paper's start. */
function missesBetterRoot(evidence: Evidence, doppler: DopplerSettings): boolean {
  if (doppler.start === 'circular') return false;
  const [own, wider] = [doppler.start, 'circular' as const].map((start) => {
    const { searches } = searchesFor(evidence, { ...doppler, start });
    return [...exactRootsOf(searches), ...searches.flatMap(({ near }) => near)]
      .filter(({ orbit }) => isAdmissible(orbit, evidence.chosen[1].seconds))
      .map((root) => agreementWith(root, evidence));
  });
  const least = Math.min(...own.map(({ chiSquare }) => chiSquare));
  return wider.some(({ excess, chiSquare }) => excess === 1 && chiSquare < least - CLEARLY_BETTER);
}
