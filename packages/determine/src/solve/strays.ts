import type { Residual, Solution } from '@iod/astro';
import { statedSigma } from '@iod/astro/internal';
import { familyOf, residualsOf, type FitProblem } from '@iod/fit/internal';
import { orUndefined } from '@iod/solvers/internal';

/** The residuals of the whole track. Those of passes that were left out are outliers. */
export function withStrays(
  { residuals, distribution, estimatedSigmas = [] }: Solution,
  used: FitProblem,
  whole: FitProblem,
): readonly Residual[] {
  if (used === whole) return residuals;
  const indices = new Set(used.measurements.map(({ index }) => index));
  const left = whole.only(({ index }) => !indices.has(index));
  const strays = left.withSigmas(left.measurements.map(() => Infinity));
  const orbit = { state: distribution.state, seconds: 0 };
  // The estimate may fall to the ground before another pass.
  const others = orUndefined(() => residualsOf(strays, orbit)) ?? residualsOf(strays.twoBody(), orbit);
  const { observations } = whole.parts.model.track;
  // They are judged by the sigmas that the other passes gave, and never by a provisional one.
  const judged = others.map((each, row) => {
    const { index, kind, site, isProvisional } = left.measurements[row];
    const estimate = estimatedSigmas.find(
      (one) => one.kind === familyOf({ kind }) && (one.site ?? site) === site,
    );
    if (!estimate) return isProvisional ? { ...each, sigma: undefined } : each;
    const given = statedSigma(observations[index], kind, whole.parts.settings.noise) as number;
    return { ...each, sigma: ((each.sigma as number) * estimate.sigma) / given };
  });
  return [...residuals.filter(({ index }) => indices.has(index)), ...judged].sort(
    (a, b) => a.index - b.index,
  );
}
