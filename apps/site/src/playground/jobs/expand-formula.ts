import { Algebra, DomainError, expr, splitDomain, type SplitMap, type Taylor } from '@iod/da';
import type { Answer, FormulaJob, Tell } from '../messages.js';
import { FieldError, numberIn, positiveIn } from './fields.js';
import { formulaFigures, type Trial, type Variable } from './formula-figures.js';

const MAX_PATCHES = 256;
/** Trial points along each variable, by the number of variables. Both counts are odd, to hold the centre. */
const GRID = [401, 61];

/** Expands a formula once and with splitting, and measures both against its value in floats. */
export function expandFormula({ formula, domain, order, ...job }: FormulaJob, tell: Tell): Answer {
  const variables = domain.map(({ name, centre, halfWidth }) => ({
    name,
    centre: numberIn(`The centre of ${name}`, centre),
    halfWidth: positiveIn(`The half-width of ${name}`, halfWidth),
  }));
  const tolerance = positiveIn('The tolerance', job.tolerance);
  const da = new Algebra({ variables: variables.length, order });
  const named = <T>(values: readonly T[]): Record<string, T> =>
    Object.fromEntries(variables.map(({ name }, v) => [name, values[v]]));
  const expand = (delta: readonly Taylor[]): Taylor =>
    da.expr(formula, named(variables.map(({ centre, halfWidth }, v) => delta[v].mul(halfWidth).add(centre))));

  tell({ kind: 'stage', stage: 'Expanding and splitting' });
  const whole = atCentre(() => expand(da.identity()));
  const split = splitDomain(da, (delta) => [expand(delta)], { tolerance, maxPatches: MAX_PATCHES });

  tell({ kind: 'stage', stage: 'Measuring the error' });
  const trials = gridOf(variables.length).map((delta): Trial => {
    const point = variables.map(({ centre, halfWidth }, v) => centre + halfWidth * delta[v]);
    return {
      point,
      exact: valueOrNaN(() => expr(formula, named(point)).value),
      whole: whole.evaluate(delta),
      split: valueOrNaN(() => split.evaluate(delta)[0]),
    };
  });
  const warnings = warningsOf(trials, split, tolerance);
  const unscaled = da.expr(formula, named(da.identity(variables.map(({ centre }) => centre))));
  return {
    heading: `${formula} to order ${order}`,
    isDoubtful: warnings.length > 0,
    facts: [
      ['Estimated error', whole.truncationError().toExponential(2)],
      ['Measured error', worstError(trials, 'whole').toExponential(2)],
      ['Patches', `${split.patches.length}`],
      ['Measured error when split', worstError(trials, 'split').toExponential(2)],
    ],
    warnings,
    figures: formulaFigures(variables, trials, split),
    listing: { title: 'The expansion about the centre', text: listTerms(unscaled, variables) },
  };
}

/** The default centre is 0, where sqrt, log and 1/x all fail. */
function atCentre(expand: () => Taylor): Taylor {
  try {
    return expand();
  } catch (error) {
    if (!(error instanceof DomainError)) throw error;
    throw new FieldError(`The formula has no expansion at this centre, so try another (${error.message})`);
  }
}

function gridOf(variables: number): number[][] {
  const count = GRID[variables - 1];
  const line = Array.from({ length: count }, (_, k) => (2 * k) / (count - 1) - 1);
  return variables === 1 ? line.map((x) => [x]) : line.flatMap((y) => line.map((x) => [x, y]));
}

function valueOrNaN(evaluate: () => number): number {
  try {
    const value = evaluate();
    return Number.isFinite(value) ? value : NaN;
  } catch (error) {
    if (error instanceof DomainError) return NaN;
    throw error;
  }
}

function worstError(trials: readonly Trial[], of: 'whole' | 'split'): number {
  return Math.max(0, ...trials.map((trial) => Math.abs(trial[of] - trial.exact) || 0));
}

function warningsOf(trials: readonly Trial[], split: SplitMap, tolerance: number): string[] {
  const warnings = [];
  if (trials.some(({ exact }) => Number.isNaN(exact)))
    warnings.push('The formula has no value in part of the domain. The errors are measured on the rest');
  const open = split.patches.filter(({ status }) => status !== 'converged').length;
  if (open > 0)
    warnings.push(
      `Patches that miss the tolerance: ${open}. Splitting stops at a singularity, or at ${MAX_PATCHES} patches`,
    );
  else if (worstError(trials, 'split') > tolerance)
    warnings.push(
      'The measured error passes the tolerance. Splitting rests on an estimate, which cannot see a kink or a jump',
    );
  return warnings;
}

function listTerms(expansion: Taylor, variables: readonly Variable[]): string {
  const offsets = variables.map(({ name, centre }) =>
    centre === 0 ? name : `(${name} ${centre < 0 ? '+' : '-'} ${Math.abs(centre)})`,
  );
  const rows = expansion.terms().map(([exponents, coefficient]) => {
    const factors = exponents.flatMap((power, v) =>
      power === 0 ? [] : offsets[v] + (power > 1 ? `^${power}` : ''),
    );
    return [`${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient).toPrecision(12)}`, factors.join(' ')];
  });
  const width = Math.max(...rows.map(([number]) => number.length));
  return rows.map(([number, monomial]) => `${number.padEnd(width)}  ${monomial}`.trimEnd()).join('\n') || '0';
}
