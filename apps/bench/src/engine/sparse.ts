/** Operands with few terms or few variables in use, beside dense ones. */
import { Algebra, type Taylor } from '@iod/da';
import { formatRatio, formatSeconds, startTable } from '../table.js';
import { median, timeCalls, type Plan } from '../timing.js';
import { makeJob } from './jobs.js';

export function benchmarkSparse(plan: Plan): void {
  const print = startTable('Sparse operands', [
    'Work (variables, order)',
    'Sparse',
    'Dense',
    'Dense ÷ sparse',
  ]);
  for (const [variables, order] of [
    [6, 4],
    [6, 6],
  ]) {
    const da = new Algebra({ variables, order });
    const { operands } = makeJob('mul', variables, order);
    const [a, b] = operands.map((terms) => da.fromTerms(terms));
    const [c, d] = operands.map((terms) =>
      da.fromTerms(terms.filter(([powers]) => !powers.slice(2).some(Boolean))),
    );
    const [x, y] = [da.variable(0, 1.5), da.variable(3, 2.5)];
    const time = (work: () => Taylor): number => median(timeCalls(work, plan).seconds);
    const [product, sine] = [time(() => a.mul(b)), time(() => a.sin())];
    const rows: [string, () => Taylor, number][] = [
      ['2 terms × 2 terms', () => x.mul(y), product],
      ['2 terms × dense', () => x.mul(b), product],
      ['mul in 2 variables', () => c.mul(d), product],
      ['sin in 2 variables', () => c.sin(), sine],
    ];
    for (const [label, work, dense] of rows) {
      const sparse = time(work);
      print([
        `${label} (${variables}, ${order})`,
        formatSeconds(sparse),
        formatSeconds(dense),
        formatRatio(dense / sparse),
      ]);
    }
  }
}
