// Figures 1 to 11.

import { stateToArray } from '@iod/astro';
import { renderCorner, renderFigure, type CornerSamples, type Mark, type Panel, type Point } from '@iod/plot';
import { KernelDensity, screenOrbits, weighByPriors } from '@iod/sampling';
import type { WeightedOrbit } from '@iod/solvers';
import {
  boundaryMark,
  estimateMarks,
  floorMark,
  PLANES,
  SERIES,
  SHAPE_PLANE,
  STATE_LABELS,
  weightPanel,
  type Estimate,
} from './panels.js';
import { GEO_PRIOR, PRINTED, type Regime } from './printed.js';
import type { Errors } from './scatter.js';
import { priorOf, type Study } from './study.js';
import { VALLEY_RIM } from './valley.js';

const WIDE = { panelWidth: 840, panelHeight: 420 };
const PRIOR_WORDS = `a = ${GEO_PRIOR.mean} ± ${GEO_PRIOR.sigma} km`;

/** Figure 1. */
export function scatterFigure({ leastSquares, laplace }: Errors): string {
  const dots = (label: string, runs: readonly number[][]): Mark => ({
    kind: 'dots',
    label,
    points: runs.map(([a, e]): Point => [a, e]),
  });
  const marks: Mark[] = [
    dots('Laplace-LS', leastSquares),
    dots('Improved Laplace', laplace),
    { kind: 'points', points: [[0, 0]], label: 'No error', color: 6 },
  ];
  const panels = [{ x: { label: 'Error in a (km)' }, y: { label: 'Error in e' }, marks }];
  return renderFigure({ title: 'Figure 1: errors of the two estimators', panels, ...WIDE });
}

function regionPanel(study: Study, title?: string): Panel {
  const over = estimateMarks(study, ['truth', 'leastSquares']);
  return weightPanel(study.candidates.orbits, { under: [boundaryMark(study.candidates)], over, title });
}

/** The arms of a near-circular orbit's region are too thin to show its boundary, so the vertex is drawn again. */
function withVertex(panel: Panel, regime: Regime): Panel[] {
  const [a] = PRINTED[regime].truth.elements;
  const highestE = regime === 'GEO' ? 0.012 : 0.1;
  const vertex: Panel = {
    ...panel,
    title: 'Near the circular orbit',
    x: { ...panel.x, domain: [a * (1 - highestE), a * (1 + highestE)] },
    y: { ...panel.y, domain: [0, highestE] },
  };
  return [{ ...panel, title: 'The whole region' }, vertex];
}

/** Figure 2. */
export function valleyFigure(study: Study): string {
  const valley: Panel = {
    title: `(a) The residual of the sample orbits, up to ${VALLEY_RIM}″`,
    x: SHAPE_PLANE.x,
    y: SHAPE_PLANE.y,
    color: { label: 'J (″)', domain: [0.45, VALLEY_RIM] },
    marks: [
      { kind: 'contours', grid: study.valley ?? [], bands: 14 },
      boundaryMark(study.candidates),
      ...estimateMarks(study, ['truth', 'leastSquares']),
    ],
  };
  const panels = [valley, regionPanel(study, '(b) Candidate orbits')];
  return renderFigure({ title: `Figure 2: sampling the ${study.regime} case`, panels });
}

/** Figures 3 and 4. */
export function regionFigure(number: string, study: Study): string {
  const title = `Figure ${number}: confidence region and candidate orbits (${study.regime})`;
  return renderFigure({ title, panels: withVertex(regionPanel(study), study.regime) });
}

/** One case of Figure 5. */
export function projectionFigure(number: string, study: Study): string {
  const panels = PLANES.map((plane) => {
    const points = study.monteCarlo.map(({ state }) => plane.place(state));
    const under: Mark[] = [{ kind: 'dots', points, ...SERIES.monteCarlo }];
    return weightPanel(
      study.candidates.orbits,
      { under, over: estimateMarks(study, ['truth', 'leastSquares'], plane) },
      plane,
    );
  });
  const title = `Figure ${number}: Monte Carlo and candidate orbits (${study.regime})`;
  return renderFigure({ title, panels, panelHeight: 300 });
}

/** Figures 6 and 7. */
export function screeningFigure(number: string, study: Study): string {
  const { orbits } = study.candidates;
  const kept = screenOrbits(orbits);
  const keptStates = new Set(kept.map(({ state }) => state));
  const points = orbits.filter(({ state }) => !keptStates.has(state)).map(({ a, e }): Point => [a, e]);
  const panel = weightPanel(kept, {
    under: [
      { kind: 'dots', points, label: 'Screened out', color: 6 },
      boundaryMark(study.candidates),
      floorMark(orbits),
    ],
    over: estimateMarks(study, ['truth', 'leastSquares', 'map']),
  });
  const title = `Figure ${number}: candidate orbits after screening (${study.regime})`;
  return renderFigure({ title, panels: [panel], ...WIDE });
}

/** Figure 8. */
export function reweightingFigure(study: Study): string {
  const panel = weightPanel(weighByPriors(study.candidates.orbits, [priorOf(study.regime)]), {
    under: [boundaryMark(study.candidates)],
    over: estimateMarks(study, ['truth', 'leastSquares', 'map']),
  });
  return renderFigure({
    title: `Figure 8: candidate orbits under ${PRIOR_WORDS} (GEO)`,
    panels: withVertex(panel, 'GEO'),
  });
}

/** With kernel estimates on the diagonal. Orbits too few for one are left out. */
function smoothed(orbits: readonly WeightedOrbit[], style: Omit<CornerSamples, 'points'>): CornerSamples[] {
  if (orbits.length < 2) return [];
  const [points, weights] = [
    orbits.map(({ state }) => stateToArray(state)),
    orbits.map(({ weight }) => weight),
  ];
  const densities = STATE_LABELS.map((_, k) => {
    const kernel = new KernelDensity(
      points.map((point) => point[k]),
      { weights },
    );
    return (value: number): number => kernel.density(value);
  });
  return [{ points, weights, densities, ...style }];
}

/** Figures 9 to 11, with or without the regime's prior. */
export function densityFigure(number: string, study: Study, hasPrior: boolean): string {
  const { regime, candidates, monteCarlo } = study;
  const isScreened = regime !== 'GEO';
  const inform = (orbits: readonly WeightedOrbit[]): readonly WeightedOrbit[] => {
    if (!hasPrior) return orbits;
    return isScreened ? screenOrbits(orbits) : weighByPriors(orbits, [priorOf(regime)]);
  };
  const estimates: Estimate[] = ['truth', hasPrior ? 'map' : 'leastSquares'];
  const words = isScreened ? 'after screening' : hasPrior ? `under ${PRIOR_WORDS}` : 'with no prior';
  return renderCorner({
    title: `Figure ${number}: the density of the state ${words} (${regime})`,
    variables: STATE_LABELS.map((label) => ({ label })),
    samples: [
      ...smoothed(inform(candidates.orbits), { label: 'Candidates', color: 0 }),
      ...smoothed(inform(monteCarlo), { ...SERIES.monteCarlo, dashed: true, pairs: 'none' }),
      ...smoothed(hasPrior ? study.informed : study.posterior, {
        label: 'Posterior',
        color: 2,
        dashed: true,
      }),
    ],
    marks: estimates.map((name) => ({ point: stateToArray(study[name]), ...SERIES[name] })),
  });
}
