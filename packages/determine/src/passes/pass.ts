import type { FitProblem } from '@iod/fit/internal';
import { PASS_GAP } from '@iod/solvers/internal';
import { arcFits, type Minima } from '../starts/arc-fits.js';

/** Observations close together in time. */
export interface Pass {
  readonly problem: FitProblem;
  /** Of its first and last observations, s. */
  readonly from: number;
  readonly to: number;
  /** What fits it alone. None do if it has too few measurements. */
  readonly minima: Minima;
}

/** The passes in order of time. One that lasts longer than `longest` seconds is cut into pieces. */
export function splitPasses(problem: FitProblem, longest = Infinity): Pass[] {
  const spans: { from: number; to: number }[] = [];
  for (const { seconds } of problem.parts.sightings) {
    const last = spans.at(-1);
    if (last && seconds - last.to <= PASS_GAP && seconds - last.from <= longest) last.to = seconds;
    else spans.push({ from: seconds, to: seconds });
  }
  return spans.map(({ from, to }) => passBetween(problem, from, to));
}

export function passBetween(whole: FitProblem, from: number, to: number): Pass {
  const problem = whole.only(({ seconds }) => seconds >= from && seconds <= to);
  let minima: Minima | undefined;
  return {
    problem,
    from,
    to,
    get minima(): Minima {
      return (minima ??= problem.size >= 6 ? arcFits(problem) : { fits: [], startedFrom: 'none' });
    },
  };
}

/** The problem of some passes. */
export function joined(whole: FitProblem, passes: readonly Pass[]): FitProblem {
  return whole.only(({ seconds }) => passes.some(({ from, to }) => seconds >= from && seconds <= to));
}

/** From the end of the earlier to the start of the later, s. */
export function gapBetween(a: Pass, b: Pass): number {
  return Math.max(a.from - b.to, b.from - a.to);
}

/**
 * How many times larger than its sigmas each pass's noise is, going by its own scatter and that of the others.
 * A pass always fits itself, so this is a measure that a wrong link between passes cannot spoil.
 * @param isStated Whether the sigmas were given, so that the noise is not taken as smaller.
 */
export function noiseScales(passes: readonly Pass[], isStated: boolean): Map<Pass, number> {
  const freedomOf = ({ problem, minima }: Pass): number => (minima.fits.length > 0 ? problem.size - 6 : 0);
  const ownOf = (pass: Pass): number =>
    freedomOf(pass) > 0 ? Math.sqrt(pass.minima.fits[0].chiSquare / freedomOf(pass)) : 0;
  const telling = passes.filter((pass) => freedomOf(pass) > 0);
  const freedom = telling.reduce((sum, pass) => sum + freedomOf(pass), 0);
  const usual = telling.map(ownOf).sort((a, b) => a - b)[telling.length >> 1] ?? 1;
  // A scatter from few degrees of freedom may be far too small.
  const floor = isStated ? Math.max(1, usual) : freedom > 0 ? Math.max(1e-6, usual) * (1 + 8 / freedom) : 1;
  return new Map(passes.map((pass) => [pass, Math.max(floor, ownOf(pass))]));
}
