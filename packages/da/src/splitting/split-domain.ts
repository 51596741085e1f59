import type { Box } from '../bounds/region.js';
import { expected, oneEach } from '../checks.js';
import type { TaylorMap } from '../maps/taylor-map.js';
import type { Algebra } from '../taylor/algebra.js';
import type { Taylor } from '../taylor/taylor.js';
import { readSplitOptions, type SplitOptions } from './options.js';
import { checkOutputs, type SplitMap } from './split-map.js';
import { spotCheck } from './spot-check.js';
import { checkNotCancelled, isOutside, restrictToHalf, subdivide, type Splittable } from './subdivide.js';

/**
 * The function to expand on a patch. `delta` is the whole domain's δ there: centre + halfWidth·(the patch's own δ).
 * `parent` is the enclosing patch's map on this one, if it has one: its constant parts are a good first guess for
 * an iteration. Throw a `DomainError` where there is no expansion. It is also called on small
 * boxes within a patch, to verify it.
 */
export type PatchFunction = (
  delta: Taylor[],
  box: Box,
  parent: TaylorMap | undefined,
) => TaylorMap | readonly Taylor[];

/** Automatic domain splitting: halves [−1, 1]ⁿ until a function's expansion on each patch meets the tolerance. */
export function splitDomain(
  algebra: Algebra,
  expand: PatchFunction,
  options: SplitOptions & {
    /**
     * Whether to test each patch that seems to meet a `'truncation'` tolerance by one more expansion, near a
     * corner. True by default: the estimate alone can be far too hopeful.
     */
    readonly verify?: boolean;
  },
): SplitMap {
  const settings = readSplitOptions('splitDomain', algebra, options);
  if (typeof expand !== 'function') throw expected('splitDomain', 'a function', expand);
  const { verify = true } = options;
  if (typeof verify !== 'boolean') throw expected('splitDomain', 'verify to be true or false', verify);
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
      if (!verify || options.criterion === 'nonlinearity') return undefined;
      checkNotCancelled(settings);
      const tolerances = oneEach('splitDomain', 'tolerance', options.tolerance, map.components.length);
      return spotCheck(map, box, tolerances, settings.ball, expandOn);
    },
  };
  return subdivide(algebra, subject, settings);
}
