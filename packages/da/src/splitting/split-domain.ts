import type { Box } from '../bounds/region.js';
import { checkKeys, expected, oneEach } from '../checks.js';
import type { TaylorMap } from '../maps/taylor-map.js';
import type { Algebra } from '../taylor/algebra.js';
import type { Taylor } from '../taylor/taylor.js';
import { readSplitOptions, SPLIT_KEYS, type SplitOptions } from './options.js';
import { checkOutputs, type SplitMap } from './split-map.js';
import { spotCheck } from './spot-check.js';
import { isOutside, restrictToHalf, subdivide, type Splittable } from './subdivide.js';

/**
 * The function to expand on a patch. `delta` is the whole domain's δ there: centre + halfWidth·(the patch's own δ).
 * `parent` is the enclosing patch's map on this one, if it has one: its constant parts are a good first guess for
 * an iteration. Throw a `DomainError` where there is no expansion. It is also called on small
 * boxes within a patch, to verify it.
 *
 * Build all that varies from `delta`. A polynomial made outside the function is read in each patch's own δ, which
 * gives wrong values.
 */
export type PatchFunction = (
  delta: Taylor[],
  box: Box,
  parent: TaylorMap | undefined,
) => TaylorMap | readonly (Taylor | number)[];

/** Automatic domain splitting: halves [−1, 1]ⁿ until a function's expansion on each patch meets the tolerance. */
export function splitDomain(algebra: Algebra, expand: PatchFunction, options: SplitOptions): SplitMap {
  checkKeys('splitDomain', 'the options', options, SPLIT_KEYS);
  const settings = readSplitOptions('splitDomain', algebra, options);
  if (typeof expand !== 'function') throw expected('splitDomain', 'a function', expand);
  let count: number | undefined;
  const expandOn = (box: Box, parent: TaylorMap | undefined): TaylorMap => {
    const outputs = expand(algebra.identity(box.centre, box.halfWidth), box, parent);
    const map = checkOutputs('splitDomain', algebra, outputs, count);
    count = map.components.length;
    return map;
  };
  const subject: Splittable<TaylorMap> = {
    expand(box, parent) {
      const inherited = parent && restrictToHalf(parent.work, parent);
      return inherited && isOutside(settings, box) ? inherited : expandOn(box, inherited);
    },
    mapOf: (map) => map,
    finish: (map) => map,
    verify(map, box) {
      const tolerances = oneEach('splitDomain', 'tolerance', options.tolerance, map.components.length);
      return spotCheck(map, box, tolerances, settings, expandOn);
    },
  };
  return subdivide(algebra, subject, settings);
}
