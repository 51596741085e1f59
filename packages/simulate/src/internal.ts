// For the other packages of this repository. Nothing here is kept from one release to the next.
export { shareOfPeriod } from './passes/find-passes.js';
