import type { Box } from '../bounds/region.js';
import { expected } from '../checks.js';
import type { TaylorMap } from '../maps/taylor-map.js';
import type { Algebra } from '../taylor/algebra.js';
import type { Taylor } from '../taylor/taylor.js';
import { readSplitOptions, type SplitOptions } from './options.js';
import { checkOutputs, type SplitMap } from './split-map.js';
import { isOutside, restrictToHalf, subdivide, type Splittable } from './subdivide.js';

/**
 * The function to expand on a patch. `delta` is the whole domain's δ there: centre + halfWidth·(the patch's own δ).
 * `parent` is the enclosing patch's map on this one, if it has one: its constant parts are a good first guess for
 * an iteration. Throw a `DomainError` where there is no expansion.
 */
export type PatchFunction = (
  delta: Taylor[],
  box: Box,
  parent: TaylorMap | undefined,
) => TaylorMap | readonly Taylor[];

/** Automatic domain splitting: halves [−1, 1]ⁿ until a function's expansion on each patch meets the tolerance. */
export function splitDomain(algebra: Algebra, expand: PatchFunction, options: SplitOptions): SplitMap {
  const settings = readSplitOptions('splitDomain', algebra, options);
  if (typeof expand !== 'function') throw expected('splitDomain', 'a function', expand);
  let count: number | undefined;
  const subject: Splittable<TaylorMap> = {
    expand(box, parent) {
      const inherited = parent && restrictToHalf(parent.work, parent);
      if (inherited && isOutside(settings, box)) return inherited;
      const map = checkOutputs(
        'splitDomain',
        algebra,
        expand(algebra.identity(box.centre, box.halfWidth), box, inherited),
        count,
      );
      count = map.components.length;
      return map;
    },
    mapOf: (map) => map,
    finish: (map) => map,
  };
  return subdivide(algebra, subject, settings);
}
