// For the other packages of this repository. Nothing here is kept from one release to the next.
export { textCell } from './csv/text-cell.js';
export { checkTrackFits } from './messages/write-tracks.js';
export { alignColumns, fixed } from './results/columns.js';
export { writtenElements, type WrittenBounds, type WrittenElements } from './results/elements.js';
export { formatOfPath } from './results/formats.js';
export { residualUnit, type ResidualStatistics } from './results/residuals.js';
export { boundCells, comparisonLines, percent, solutionTables, type ResultTable } from './results/tables.js';
export { settingsText, WEAK_NOTICE } from './results/wording.js';
export { printable } from './text/printable.js';
