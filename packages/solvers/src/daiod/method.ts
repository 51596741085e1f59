import { SolveError } from '../errors.js';
import { pathsWithin } from '../lambert/paths.js';
import { setSettingsFor } from '../orbit-set/options.js';
import type { Evidence } from '../solving/evidence.js';
import type { Finding } from '../solving/findings.js';
import { isAdmissible, type Method, type Root, type Roots } from '../solving/method.js';
import { misreadingOf } from './conventions.js';
import { celestialAxes, dopplerKinds, rawMeasurements, type Measurements } from './measurements.js';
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

export function dopplerMethod(doppler: DopplerSettings): Method {
  return {
    name: 'daiod',
    needs: 'a range rate and two angles',
    otherwise: 'With angles alone, use the gauss method',
    count: 2,
    kindsOf: dopplerKinds,
    set: doppler.set,
    shortenFrom: doppler.start === 'circular' ? SHORTEN_FROM : undefined,
    misreadingOf,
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
  const { measurements, obstacle } = measurementsFor(evidence, doppler);
  const { paths, stoppedAt } = pathsWithin(chosen[1].seconds - chosen[0].seconds, MAX_REVOLUTIONS);
  return {
    measurements,
    searches: paths.map((path) => new RangeSearch(evidence, measurements, path).run(doppler.start)),
    stoppedAt,
    findings: obstacle ? [{ doubt: 0, warning: `The raw measurements were used. ${obstacle}` }] : [],
  };
}

function measurementsFor(
  evidence: Evidence,
  doppler: DopplerSettings,
): { measurements: Measurements; obstacle?: string } {
  const raw = rawMeasurements(evidence.settings.noise);
  if (!doppler.regression) return { measurements: raw };
  const settings = regressionSettings(evidence, doppler);
  const obstacle = obstacleTo(evidence.usable, settings);
  if (obstacle) return { measurements: raw, obstacle };
  const regression = new Regression(evidence.usable, settings);
  if (!regression.isOutrun) return { measurements: regression };
  return {
    measurements: raw,
    obstacle: `No polynomial up to order ${MAX_ORDER} follows the pass within its sigmas`,
  };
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
  return {
    exact: processed(searches.flatMap(({ exact }) => exact.map(({ root }) => root))),
    near: processed(searches.flatMap(({ near }) => near)),
    stoppedAt,
    findings,
  };
}
