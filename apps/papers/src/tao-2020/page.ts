// The docs page. Every measured figure in it is computed here, so the words must hold for any run.

import { momentsOf } from '@iod/sampling';
import { formatCount, formatNumber, formatShare, table } from '../markdown.js';
import type { Run } from '../paper.js';
import { mean } from '../statistics.js';
import { ARCS, elementsOf, TABLE_2_ARC } from './cases.js';
import { WEIGHTY_EXCESS, type Coverage } from './coverage.js';
import { HEO_THRESHOLD, PRINTED, REGIMES, TABLE_2 } from './printed.js';
import { boundOn, spreadOf, type Errors } from './scatter.js';
import { PAPER_RUNS, type Study } from './study.js';
import { coverageTable, estimateTable, gridTable, momentTable, scatterTable, worstMiss } from './tables.js';

export const PAGE_FILE = 'tao-2020.md';

export function figureFile(number: string): string {
  return `tao-2020-figure-${number}.svg`;
}

interface Results {
  /** Of each estimator of Table 2. */
  readonly runs: number;
  readonly errors: Errors;
  /** In the order of `REGIMES`. */
  readonly studies: readonly Study[];
  readonly coverage: Coverage;
}

function agreementTable({ errors, studies }: Results): string {
  const [fit, laplace] = [errors.leastSquares, errors.laplace].map(spreadOf);
  const worst = (values: readonly number[] | undefined, printed: readonly number[]): string =>
    formatShare(values && worstMiss(values, printed));
  const inPosition = (key: 'candidates' | 'monteCarlo'): string =>
    studies
      .map((study) => {
        const { sigma } = momentsOf(key === 'candidates' ? study.candidates.orbits : study.monteCarlo);
        return worst(sigma.slice(0, 3), PRINTED[study.regime][key].sigma);
      })
      .join(', ');
  const shifts = studies.map(({ regime, candidates }) => {
    const { mean, sigma } = PRINTED[regime].candidates;
    return `${(Math.abs(momentsOf(candidates.orbits).mean[0] - mean[0]) / sigma[0]).toFixed(2)}σ`;
  });
  const inA = studies.map(({ regime, map }) =>
    formatNumber(Math.abs(elementsOf(map)[0] - PRINTED[regime].map[0])),
  );
  const threshold = studies[0].candidates.threshold * ARCS.HEO.sigma;
  const each = `(${REGIMES.join(', ')})`;
  return table(
    ['Figure', 'Greatest difference from the print'],
    [
      ['Table 2, Cramér-Rao bound', worst(boundOn(TABLE_2_ARC), TABLE_2.bound)],
      ['Table 2, σ of Laplace-LS', worst(fit?.sigma, TABLE_2.leastSquares)],
      ['Table 2, σ of improved Laplace (not reproduced)', worst(laplace?.sigma, TABLE_2.laplace)],
      ['The HEO threshold', `${Math.abs(threshold - HEO_THRESHOLD).toFixed(4)}″`],
      [`Tables 4 to 6, the candidates' mean x ${each}`, shifts.join(', ')],
      [`Tables 4 to 6, σ of the candidates' position ${each}`, inPosition('candidates')],
      [`Tables 4 to 6, σ of the Monte Carlo position ${each}`, inPosition('monteCarlo')],
      [`Table 7, a of the MAP orbit ${each}`, `${inA.join(', ')} km`],
    ],
  );
}

export function page(results: Results, run: Run): string {
  const { runs, errors, studies, coverage } = results;
  const [heo, leo, geo] = studies;
  const figure = (number: string, text: string): string => `![${text}](${figureFile(number)})`;
  const caution =
    runs < PAPER_RUNS
      ? `\n**This is a small sample${run.isQuick ? ' on coarse grids' : ' for Table 2 and the coverage'}, so those figures scatter.** A full run takes ${formatCount(PAPER_RUNS)}.\n`
      : '';
  return `# Uncertainty of short optical arcs: the paper's cases, redone

Figures 1 to 11 and Tables 2 and 4 to 7 of X. Tao, Z. Li, Q. Gong, Y. Zhang and P. Jiang, "Uncertainty Analysis of the
Short-Arc Initial Orbit Determination", IEEE Access 8 (2020), on simulated observations. The paper fits angles by least
squares ([\`@iod/fit\`](../fit.md)), and describes the uncertainty by weighted orbits on a grid in a and e
([\`@iod/sampling\`](../sampling.md)). **Table 1 does not give Table 2, its improved Laplace row is not reproduced, and the
paper's weights are [not the posterior](#coverage).**

\`\`\`sh
${run.command} --out docs/papers
\`\`\`

That command wrote this page and its figures, with ${formatCount(runs)} runs of each estimator.
${caution}
## Agreement

${agreementTable(results)}

The GEO MAP orbit differs because the printed one is not the minimum of its own equation: see below.

The model is two-body motion, geometric angles and white noise, with the sigma of RA divided by cos δ. The figures follow
the paper's captions and text; they have not been compared with its images.

## Corrections to the paper

- **Table 1's date.** On 2 April the site lies almost in the orbit's plane, and the bound on a is 16 times that of Table 2. We use 20 April, which turns the site 18° east. That date is fitted to Table 2, and is not known to be the authors'. The 8″ "variance" is a standard deviation.
- **The first guess.** The solution of (8) and (10) lies near the observer, and often leads nowhere for high orbits. Laplace-LS here also starts from a scan of assumed ranges.
- **Table 2, improved Laplace.** The iteration is not stated. Solving (8) again and again with exact F and G gives a large bias and a small scatter. The printed row is near the RMS error when RA noise is not divided by cos δ, if its 0.631 is read as 10.631. That noise contradicts (4), so the reading is tentative.
- **Table 3** holds osculating elements, not those of a TLE. **Table 4**'s true vy is −1.792 km/s: the sign is lost in print.
- **Tables 4 to 6** need 31 observations, with the state at the first. Their sigmas belong to the printed least-squares orbit, not to the truth.
- **Table 7.** The LEO least-squares row is 6 km in a from Table 5's orbit. The GEO "MAP" row is the fit with a held at 42,166 km, not the minimum of (31).
- **The threshold** (18) takes the upper quantile of χ². **The weights** (21) leave out the volume that a node stands for, and (14) often has a second minimum, near −f.
- **The counts** of section IV-C swap those of IV-B, and give "356 rejected, 159 kept" for two cases. The least-squares orbits that screening rejects are those of HEO and LEO, not GEO.
- **The kernel estimate** (25) needs weights that add up to 1. No bandwidth is given: we take Silverman's.

## The estimators

### Table 2: standard deviations of the elements

Table 1's orbit, seen 61 times in 60 s with 8″ of noise. Laplace-LS converged in ${formatCount(errors.leastSquares.length)} of ${formatCount(runs)} runs and improved
Laplace in ${formatCount(errors.laplace.length)}. The RMS row is from ${formatCount(errors.coordinateLaplace.length)} runs. The paper makes 1,000.

${scatterTable(errors)}

${figure('1', 'Errors in a and e of Laplace-LS and of improved Laplace')}

## Candidate orbits

The paper does not print its observations, so each track is rebuilt. The truth is the orbit that rounds to both Table 3
and Tables 4 to 6. The track is the angles of the printed least-squares orbit, plus seeded noise that leaves it the best
fit, with χ² = 56, its mean. **So the true and least-squares rows below are inputs**, and the means, sigmas and MAP orbits
are results.

The paper's grid is not stated either. Ours is sized to accept about as many nodes, and keeps the better minimum of each.
So the counts are no test.

${gridTable(studies)}

${figure('2', 'The residual over a and e, and the candidates of the HEO case')}

${figure('3', 'The candidates of the LEO case')}

${figure('4', 'The candidates of the GEO case')}

## Against Monte Carlo

The Monte Carlo orbits are the least-squares orbits of the track with fresh noise added, ${formatCount(heo.monteCarlo.length)} for each case. The posterior
is that of \`solveSampling\`, under a prior that is flat in position and velocity. The paper has no such rows.

${figure('5a', 'Monte Carlo and candidate orbits in six planes, HEO')}

${figure('5b', 'The same for LEO')}

${figure('5c', 'The same for GEO')}

### Table 4: HEO

${momentTable(heo)}

### Table 5: LEO

${momentTable(leo)}

### Table 6: GEO

${momentTable(geo)}

The candidates' mean is not reproduced here. The arms of the region are about as thin as the grid's step, and its vertex
is wide. So the weights crowd round the circular orbit, by an amount that depends on the grid. Figure 11(a) shows it: the
candidates' peak stands apart from that of the posterior and Monte Carlo.

## With a prior

HEO and LEO take a perigee above 100 km, and GEO takes a = 42,166 ± 100 km.

${figure('6', 'The HEO candidates after screening')}

${figure('7', 'The LEO candidates after screening')}

${figure('8', 'The GEO candidates under the prior on a')}

### Table 7: true, least-squares and maximum a posteriori orbits

${estimateTable(studies)}

## Densities

The diagonals are kernel estimates. A contour that looks like a line is a ridge thinner than a pixel: the angles fix the
direction, and leave the range open. Smoothing rounds off the sharp edge that screening makes.

${figure('9', 'Corner plot of the HEO state')}

${figure('10', 'Corner plot of the LEO state')}

${figure('11a', 'Corner plot of the GEO state with no prior')}

${figure('11b', 'Corner plot of the GEO state under the prior on a')}

## Coverage

How often the 95% interval, with equal tails, holds the truth, over noisy copies of the tracks of Table 3's orbits. The
paper has no such table. Its weights are slow to compute, so they get only the first of the trials, on the grids above,
without the nodes whose χ² is more than ${WEIGHTY_EXCESS} above the least.

${coverageTable(coverage)}

Near a circular orbit, equal steps in a and e are far from equal steps in radial velocity, and the better minimum of a
node has only one of its two signs. So the paper's interval for the GEO radial velocity is too narrow and off centre.
Taken as 1.96σ either side of the mean, it reaches past zero more often, and holds the truth in ${formatShare(mean(coverage.GEO.paper.map(({ aboutMean }) => aboutMean)))} of the trials.
`;
}
