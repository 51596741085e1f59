// The docs page. Every measured figure in it is computed here, so the words must hold for any run.

import { formatCount, formatNumber } from '../markdown.js';
import type { Run } from '../paper.js';
import { describeTime } from '../progress.js';
import { CASES, epochOf, type CaseName, type Order } from './cases.js';
import { MOST_DOTS } from './panels.js';
import { PRINTED, TABLE_11 } from './printed.js';
import { FLOAT_CHECKS, type Results } from './studies.js';
import {
  covarianceAgreement,
  covarianceTable,
  effectTable,
  errorAgreement,
  errorTable,
  meanShiftTable,
  meanTable,
  scientific,
  stretchTable,
} from './tables.js';

export const PAGE_FILE = 'armellin-di-lizia.md';

export function figureFile(number: number): string {
  return `armellin-di-lizia-figure-${number}.svg`;
}

// Below this many, chance alone moves a mean error at order 6 by a large factor.
const SMALL_SAMPLE = 20_000;

export function page(
  results: Results,
  run: Run,
  { count, seconds }: { count: number; seconds: number },
): string {
  const { polar, perturbed } = results;
  const figure = (number: number, text: string): string => `![${text}](${figureFile(number)})`;
  const covariance = (name: CaseName, order: Order): string =>
    covarianceTable(results[name].covariance[order], PRINTED[name].covariance[order]);
  const errors = (name: CaseName, order: Order): string =>
    errorTable(name, results[name].errors[order], PRINTED[name].errors[order]);
  const when = (name: CaseName): string =>
    `${epochOf(name).toISOString().slice(0, 19)} UTC, ${formatCount(CASES[name].delay)} s after Table 1's epoch`;
  const caution =
    count < SMALL_SAMPLE
      ? '\n**This is a small sample, so its errors and spreads scatter widely.** The paper draws 100,000.\n'
      : '';
  return `# Probabilistic initial orbit determination: the paper's cases, redone

Figures 1 to 9 and Tables 2 to 11 of R. Armellin and P. Di Lizia, "Probabilistic Initial Orbit Determination", on simulated
observations. The paper expands the orbit as a polynomial of six measurements, and maps their density through it.
**Table 10 cannot be reproduced**, [though its conclusion holds](#table-10-mean-elements).

\`\`\`sh
${run.command} --out docs/papers
\`\`\`

That command wrote this page and its figures, with ${formatCount(count)} samples of each map, ${describeTime(seconds, run.jobs)}.
${caution}
## Agreement

The largest difference between our covariance and the printed one:

${covarianceAgreement(results)}

Table 11 differs most in the entry of f and L. Their correlation is only about −0.05, so 100,000 samples leave that entry uncertain
by 7%. That explains only part of the gap, but the paper's own Tables 6 and 11 are further apart there.

Our mean error in an observable, over the printed one:

${errorAgreement(results)}

At order 6 our errors are the smaller, in case B by far. We do not know why: the paper does not say to what tolerance it solves
its equations. Both lie far under the noise.

Order 1 gives nearly the covariance of order 6, and two-body motion nearly that of perturbed motion, as the paper finds.
These are the largest changes. The printed ones hold the scatter of their samples too.

${effectTable(results)}

## What the paper leaves open

- **The dates of the observations are not given,** and at Table 1's epoch object B is under the horizon. We move each orbit by
  two-body motion to a date that was _fitted to the printed first-order covariance_. Agreement with Tables 3 and 7 therefore
  shows only that some pass has that covariance. The errors, in Tables 4, 5, 8 and 9, took no part in the fit.
- **Case A** is a geostationary satellite, seen from Teide three times 12 minutes apart, with σ = 0.5″. Our second
  observation is at ${when('A')}.
- **Case B** is a rocket body in low orbit, seen by the Chilbolton radar twice 2 minutes apart, with σ = 25 m and 0.25°. Our first
  observation is at ${when('B')}.
- **The noise is on right ascension itself,** with no factor of cos δ: case B matches no other way. Directions are geometric,
  and there are no biases.
- **Our means and covariances are the exact moments of the polynomials.** The printed ones come from samples, and their variances are good to about 0.5%.
- **The figures follow the paper's captions and text,** and were not compared with its images. Where those name no axes, we chose
  them. A cloud shows at most the first ${formatCount(MOST_DOTS)} samples, coloured by the density in all six dimensions. Bins and quantiles use all.

Each map is one polynomial, as in the paper: \`new OrbitDensity(set, { order: 6, split: false })\`. By default the library
splits a map until it meets a tolerance.

## The polar example

${figure(1, 'A Gaussian mapped to polar coordinates, and the errors of the two methods')}

The partial method divides the exact input density by the expanded determinant; the paper's equation (5) multiplies by it,
which is a misprint. Its largest error is ${scientific(polar.errors.partial, 3)}%, where the paper reports about 1e-3%. The full method expands the
Gaussian too, and no polynomial can follow a tail: it errs by up to ${formatNumber(polar.errors.full)}%, in the corners.

## Case A: three optical observations

${figure(2, 'The density of case A in pairs of equinoctial elements')}

The set is thousands of kilometres long, and still nearly Gaussian in equinoctial elements. In classical ones it folds at
e = 0, and the perigee jumps to the other side of the orbit there. A density per unit volume of classical elements has a factor
of e sin i, so it is low at the fold, although most samples lie near it.

${figure(3, 'Case A in semi-major axis and eccentricity')}

${figure(4, 'Case A from uniform errors')}

With uniform errors the density varies with the Jacobian alone.

${figure(5, 'Normality plots of equinoctial and classical elements')}

${figure(6, 'Case A in true longitude and semi-latus rectum, before and after a day')}

### Table 2: covariance at order 6

${covariance('A', 6)}

### Table 3: covariance at order 1

${covariance('A', 1)}

### Table 4: errors at order 6

An error is the size of the difference between a drawn observable and the one that its mapped orbit predicts. "mad" is the
mean absolute deviation of the errors, though the paper's text calls it the maximum. "max" rests on one draw.

${errors('A', 6)}

### Table 5: errors at order 1

These are the errors of a map that is linear in the equinoctial elements. They depend on that choice of coordinates.

${errors('A', 1)}

## Case B: two radar positions

${figure(7, 'The density of case B in pairs of equinoctial elements')}

${figure(8, 'Case B in semi-major axis and eccentricity')}

### Table 6: covariance at order 6

${covariance('B', 6)}

### Table 7: covariance at order 1

${covariance('B', 1)}

### Table 8: errors at order 6

${errors('B', 6)}

### Table 9: errors at order 1

The paper calls the largest errors comparable to the noise. That holds for the angles; in range they are tens of sigmas.

${errors('B', 1)}

## Case B in perturbed motion

The same two positions are joined in \`full\` dynamics with its default settings: the geopotential, the Sun, the Moon, radiation
pressure and drag. The paper uses the authors' propagator AIDA, and states neither its settings nor the object's area and mass.
Our set also holds a small allowance for the forces that the model omits.

### Table 10: mean elements

${meanTable(perturbed)}

The printed means are about one sigma from the orbit of the paper's own Table 1 in each of p, f, g, h and k, which is far more than
nonlinearity moves a mean. The authors probably expanded about one noisy set of measurements, which they do not give; we expand
about exact ones. The table's point survives: over two minutes, the perturbations move the mean by a small share of a sigma.
Our shifts are of the printed size, though not all of the printed sign.

${meanShiftTable(perturbed)}

The printed rows have four digits, so rounding alone can move a difference by 0.01σ in p, 0.04σ in h and 3σ in L.

### Table 11: covariance at order 6

${covarianceTable(perturbed.full.covariance, TABLE_11)}

## The stretch along the orbit

${figure(9, 'Case B in true longitude and semi-latus rectum, before and after a revolution')}

The spread in true longitude is below. The paper does not say how many samples its arcs hold. The last column is the largest
difference in longitude between the map and the same draw solved and propagated in floats, over the first ${Math.min(count, FLOAT_CHECKS)} samples.

${stretchTable(results)}
`;
}
