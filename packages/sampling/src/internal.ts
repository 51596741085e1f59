// For the other packages of this repository. Nothing here is kept from one release to the next.
export { sampleProblem } from './sample-problem.js';
export { LOST_ORBITS } from './posterior/findings.js';
