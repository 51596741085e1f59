import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findPasses, gravesLikeRadar } from '@iod/simulate';
import { expect, it } from 'vitest';
import type { SimulateFlags } from './command.js';
import { loadTargets } from './targets.js';

it('the catalogue gives the GRAVES-like radar 2,000 passes in a day', async () => {
  const path = fileURLToPath(new URL('../../../../../shared/catalog/leo-2025-04-15.tle', import.meta.url));
  const { targets } = await loadTargets({ orbits: [path] } as SimulateFlags);
  expect(targets).toHaveLength(readFileSync(path, 'utf8').match(/^1 /gm).length);
  const { passes, warnings } = findPasses({ sensor: gravesLikeRadar(), targets, maxPasses: 2000 });
  expect(passes).toHaveLength(2000);
  expect(warnings.filter((warning) => !/decayed|range of SGP4/.test(warning))).toEqual([]);
});
