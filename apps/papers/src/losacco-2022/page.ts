// The docs page. Every measured figure in it is computed here, so the words must hold for any run.

import { formatCount } from '../markdown.js';
import type { Run } from '../paper.js';
import { describeTime } from '../progress.js';
import { BASELINE, INTERVAL_CONFIDENCE, REGRESSED_PATCHES, RIGHT_ROOT_SHARE } from './settings.js';
import { outcomeTable, passTable, ratioTable, table1, table2, table3, table4 } from './tables.js';
import type { Trial } from './trial.js';

export const FILES = {
  page: 'losacco-2022.md',
  figure1: 'losacco-2022-figure-1.svg',
  figure2: 'losacco-2022-figure-2.svg',
  table1: 'losacco-2022-table-1.svg',
};

// Below this many passes, chance alone moves a percentile of the first column by more than about 15%.
const SMALL_SAMPLE = 600;

export function page(trials: readonly Trial[], run: Run, seconds: number): string {
  const runs = trials.flatMap(({ raw, regressed }) =>
    [raw, ...Object.values(regressed)].flatMap(Object.keys),
  );
  const caution =
    trials.length < SMALL_SAMPLE
      ? '\n**This is a small sample, so its figures scatter widely.** The full campaign has 2,000 passes.\n'
      : '';
  return `# DAIOD for Doppler radar: the paper's campaign, redone

Tables 1 to 4 and Figures 1 and 2 of M. Losacco, R. Armellin, C. Yanez, S. Lizy-Destrez, L. Pirovano and F. Sanfedino,
"Robust initial orbit determination for short-arc Doppler radar observations", arXiv:2204.13966 (2022), on simulated
passes. **Tables 5 to 7 cannot be redone:** they rest on measurements of the GRAVES radar that are not published.

\`\`\`sh
${run.command} --out docs/papers
\`\`\`

That command wrote this page and its figures: ${formatCount(trials.length)} passes and ${formatCount(runs.length)} runs of DAIOD, ${describeTime(seconds, run.jobs)}. The same seed gives the same results, apart from the times.
${caution}
In the tables, **each cell has our value and then the printed one in brackets**. T is the orbit's period. ε is the size of
the error and b is half the width of the bounds. Noise level k is k × 0.01° in each angle and k × 0.1 m/s in range rate.

## Agreement

Our value over the printed one: the median of a table's cells, then the least and the greatest.

${ratioTable(trials)}

![Table 1 at the lowest and highest noise](${FILES.table1})

## Why the figures differ

| Subject              | The paper                                        | Here                                                             |
| -------------------- | ------------------------------------------------ | ---------------------------------------------------------------- |
| Objects              | Part of the public catalogue, not listed         | Made-up low orbits, nearly all close to circular                 |
| True motion          | 8×8 gravity, Sun, Moon, drag, radiation pressure | J2, by far the largest of those; no light time                   |
| Field of view        | Not given                                        | The southern sky from 15° to 40° of elevation; 4 samples or more |
| Confidence           | Not given                                        | ${100 * INTERVAL_CONFIDENCE}% for each of the six measurements                             |
| Orders of regression | Not given                                        | Chosen from the data; ${BASELINE.order} in Table 4                               |
| Splitting            | No limit on patches is given                     | The limit of the \`losacco\` preset; ${REGRESSED_PATCHES} patches in Table 3          |
| Failed runs          | Not said                                         | Ranked last in every percentile, as are open bounds              |

- **Errors** depend on the geometry of the passes, and so on the objects and the field of view. Chance adds to that: even with 2,000 passes a percentile scatters by about 5% to 10%.
- **Bounds** are about proportional to the box of measurements, whose size the paper does not give. Ours is ±1.96σ, where the ratios of b to ε in its Table 1 suggest 2 to 2.8σ, so expect our b to be the smaller. Agreement in b is weaker evidence than agreement in ε. Unlike the paper, we also widen the box if the rest of the pass contradicts it.
- **The bounds on e** come from the eccentricity vector. The paper expands e itself, a square root near zero, which is probably why its bounds on e are so wide beside its errors.
- **The columns are cumulative**: each takes in those before it. The paper does not say so, but the rates in its Table 2 are exact fractions of the counts below. We draw passes until we have that mix of lengths.

${passTable(trials)}

## Table 1: raw data

75th percentiles, with a sample every 5 s.

${table1(trials)}

## Figure 1: error and bound in a

![Mean error and mean bound in the semi-major axis](${FILES.figure1})

The cells are not cumulative, and the last column holds every pass of 0.05 T or more. Runs that failed or have open
bounds on a are left out of both means. The paper's text puts the mean error at a few kilometres for long passes with
little noise, at 80 to about 400 km for short and noisy ones, and at 10 to 80 km between. We compared Figures 1 and 2
with that text only, not with the printed plots.

The paper finds its bounds always larger than its errors. That need not hold for every pass: a box of six 95% intervals
holds the true measurements only 74% of the time. But an element is extreme only in a corner of the box, so its bounds
hold far more often. This is how single runs ended, over all noise levels:

${outcomeTable(trials)}

## Table 2: finding the ranges

Raw data at k10. The paper does not define success, and we take it to mean that any root was found. A root is the
right one if its velocity is within ${100 * RIGHT_ROOT_SHARE}% of the truth. The paper's scan stops when two of its starts agree, which can
be on a false root. Tables 1 and 3 and the figures use our default start. The rate from the centre alone depends on the
choice among Gauss's roots and on the limits of the iteration, and the paper gives neither.

${table2(trials)}

## Figure 2: patches and time

![Patches and time for a pass](${FILES.figure2})

The time is that of one thread, from the track to the bounds, while the others work too. The paper reports a single patch
at k2 from 0.03 T on, and fractions of a second for a pass on a 1.8 GHz laptop. Its time rises again on long passes
because it converts the angles by Monte Carlo, which we do not. The count of patches grows steeply with the
size of the box, so it is the least comparable figure. The paper's tolerances, 10 m and 10⁻⁵ degrees, are far finer than
the errors; our default ones follow the uncertainty, and \`pnpm bench daiod\` times both.

## Table 3: regressed data

75th percentiles in a (km). The passes are those of Table 1, sampled anew. The intervals are Student's, from the
residuals alone, so on a pass of few samples the bounds depend strongly on the order of regression. To save
time these runs stop at ${REGRESSED_PATCHES} patches, which moves a bound by about 0.1% at most.

${table3(trials)}

## Table 4: the Doppler integration method

75th percentiles at k${BASELINE.level}, regressed, with a sample every 5 s. Our version of the method is
[a reconstruction](../../packages/classical/README.md#what-it-rests-on), so expect only the same scale and trend. Its errors
span several orders of magnitude, which makes a percentile very sensitive to the geometry and to the order of regression.
The paper finds the method twice as fast as DAIOD. Ours solves Lambert's problem between all consecutive samples for
every trial range, and is the slower on long passes.

${table4(trials)}
`;
}
