import type { DensityMethod, InputDensity } from '@iod/da';
import { requireChoice, requireInteger, requireOption } from '../errors.js';
import { setSettingsFor, type SplitLimits } from '../orbit-set/options.js';
import type { OrbitCoordinates } from './coordinates.js';

/** Which density of an orbit set is wanted, and how finely. */
export interface OrbitDensityOptions {
  /** Default `'cartesian'`. */
  readonly coordinates?: OrbitCoordinates;
  /**
   * The density of the six measurements that `set.model.measurements` names, as offsets from their values at the
   * estimate, in the units of `Observation`. It replaces the set's own Gaussian, biases included.
   */
  readonly input?: InputDensity;
  /** Default `'partial'`. */
  readonly method?: DensityMethod;
  /** Of the polynomials: 2 to 10, or 1 if they are not split. By default the set's. */
  readonly order?: number;
  /** With `false`, one polynomial about the estimate serves everywhere, and nothing checks its error. */
  readonly split?: boolean;
  /**
   * The truncation error allowed in each output, as a share of its linear standard deviation. By default 0.001,
   * and less where the set is thin, if up to 64 patches achieve that.
   */
  readonly relativeTolerance?: number;
  /** By default the set's. */
  readonly limits?: SplitLimits;
}

const KEYS = ['coordinates', 'input', 'method', 'order', 'split', 'relativeTolerance', 'limits'];
const MAX_ORDER = 10;

export function checkDensityOptions(options: OrbitDensityOptions): void {
  requireOption(typeof options === 'object' && options !== null, 'options', 'an object', options);
  for (const key of Object.keys(options)) requireChoice('An option of a density', key, KEYS);
  const { method = 'partial', order, split = true, relativeTolerance: share, limits } = options;
  requireChoice('method', method, ['partial', 'full']);
  requireOption(typeof split === 'boolean', 'split', 'true or false', split);
  if (order !== undefined)
    requireInteger(split ? 'The order of a split map' : 'order', order, split ? 2 : 1, MAX_ORDER);
  if (share !== undefined)
    requireOption(share > 0 && share < 1, 'relativeTolerance', 'above 0 and below 1', share);
  setSettingsFor({ limits });
}
