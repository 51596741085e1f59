/**
 * Figures of an orbit and its uncertainty, and the HTML report.
 * @packageDocumentation
 */
export type { OrbitPlotOptions } from './figures/draws.js';
export { plotCloud, plotCorner } from './figures/orbits.js';
export { plotPatches } from './figures/patches.js';
export { plotResiduals, type ResidualPlotOptions } from './figures/residuals.js';
export { plotSky } from './figures/sky.js';
export { SummaryReport, type SummaryRowOptions } from './page/summary-report.js';
export { writeReport, type ReportOptions } from './page/write-report.js';
