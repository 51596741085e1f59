// A sigma that is estimated from the residuals takes any misfit for noise. But noise is rough, and a misfit is smooth.

import type { Residual } from '@iod/astro';
import type { FitProblem } from '@iod/fit';
import { PASS_GAP, sumOfSquares, type Finding } from '@iod/solvers/internal';

const FEWEST = 8;
// Noise alone makes the residuals' spread about as large as their roughness.
const SMOOTH_RATIO = 6;
// The median size of the second difference of standard-normal noise.
const USUAL_BEND = 0.6745 * Math.sqrt(6);

/** @param given With the provisional sigmas. A trend within those does no harm, whatever the noise. */
export function trendFindings(residuals: readonly Residual[], given: FitProblem): Finding[] {
  const series = new Map<string, { residual: Residual; sigma: number }[]>();
  const passes = new Map<string, { count: number; last: Residual }>();
  residuals.forEach((residual, row) => {
    const { sigma, isProvisional } = given.measurements[row];
    if (!isProvisional || residual.isOutlier) return;
    const name = `${residual.kind} at ${residual.site}`;
    const { count = 0, last = residual } = passes.get(name) ?? {};
    const pass = count + Number(residual.epoch.secondsSince(last.epoch) > PASS_GAP);
    passes.set(name, { count: pass, last: residual });
    if (!series.get(`${pass} ${name}`)?.push({ residual, sigma }))
      series.set(`${pass} ${name}`, [{ residual, sigma }]);
  });
  const smooth = [...series.values()].find((rows) => {
    if (rows.length < FEWEST) return false;
    const values = rows.map(({ residual, sigma }) => residual.value / sigma);
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    const spread = Math.sqrt(sumOfSquares(values.map((value) => value - mean)) / values.length);
    const bends = values.slice(2).map((value, n) => Math.abs(value - 2 * values[n + 1] + values[n]));
    const roughness = bends.sort((a, b) => a - b)[bends.length >> 1] / USUAL_BEND;
    return spread > 1 && spread > SMOOTH_RATIO * roughness;
  });
  if (!smooth) return [];
  const { kind, site } = smooth[0].residual;
  const words = kind.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
  const warning =
    `The residuals of ${words} at ${site} follow a trend, so they are no noise and the orbit does not fit. ` +
    'Check the site, the time tags and the units, and that all are of one object';
  return [{ doubt: 1, warning }];
}
