import { formatCount } from '../markdown.js';
import { SETTINGS, type Trial } from './coverage.js';
import type { Errors } from './monte-carlo.js';
import { coverageTable, monteCarloTable, printedTable } from './tables.js';

export const PAGE_FILE = 'zhang-2020.md';

export function figureFile(figure: number): string {
  return `zhang-2020-figure-${figure}.svg`;
}

function images(...figures: number[]): string {
  return figures.map((figure) => `![Figure ${figure}](${figureFile(figure)})`).join('\n\n');
}

export function page(errors: readonly Errors[], trials: readonly Trial[], command: string): string {
  return `# Zhang et al. (2020)

S. Zhang, T. Fu, D. Chen, S. Ding and M. Gao, "An Initial Orbit Determination Method Using Single-Site Very Short Arc
Radar Observations", IEEE Transactions on Aerospace and Electronic Systems, 2020, doi:10.1109/TAES.2019.2937661.
[An orbit from one radar observation](../kinematic.md) describes the method. This page is the output of:

\`\`\`sh
${command}
\`\`\`

All data are simulated, with the radar of Table I and the 2 m and 2 mrad of (39a). The figures follow the paper's text
and captions; which curves to draw is our choice.

## Printed values

${printedTable()}

The paper's figures for the passes are approximate, and two disagree with its own theory. An elevation of 65° needs an
α of 2.8°. And a ratio of 5.5 needs a least VDOP under 15 m/s, which no α gives at this height.

## Geometry

These are for a sphere at rest. α is the angle from the orbit's plane to the site, and β the object's angle in that
plane from the site's projection.

${images(5, 6)}

As the paper finds, the error is greatest at the perigee.

${images(8)}

Both rise with altitude, as the paper's text says. Its caption has them fall.

${images(9, 10)}

## Monte Carlo

The paper gives no epoch. We turn the Earth so that α is 8° and 3° at the top of the pass, with the orbit of Table II
and the sites of Table III. Each point is ${formatCount(errors[0].runs)} runs: the root-mean-square error of the right
root, over the runs in which it is real. The table gives theory / Monte Carlo at the top, and the worst along the pass.

${monteCarloTable(errors)}

The largest gaps are at the horizon, where the square root is no longer linear over the noise.

The paper has no theory for the rotating Earth. "Exact" is the derivative of the closed form on each Earth, and "the
paper's approximation" is (46) and (65) for the same positions with the site at rest. "Part" is (55) and (60).

### α = 8°

${images(11, 12, 13, 14)}

### α = 3°

${images(15, 16, 17, 18)}

## Beyond the paper: the 99% set

Each line is ${formatCount(trials.length / SETTINGS.length)} tracks of a polar orbit 750 km up, from a site on the equator, with J2 and light time. They are solved by
\`solveKinematic\`. Rows are 10 s apart. "Biases" are the default ones, drawn for each track. The last two lines are at
the coplanar fold, which the Earth's rotation has moved.

${coverageTable(trials)}

"In region" is the share whose true state has a confidence level of at most 99%, and "in bounds" the share with all five
elements inside their bounds. The ellipsoid is the linear part of the same polynomials, at the same level. It fails even
in good geometry, since the set is curved by far more than it is thick along the range rate. Biases thicken it.
`;
}
