// From ranked roots to one orbit set.

import { EARTH_MU, inverseSemiMajorAxis, type State } from '@iod/astro';
import { setSettingsFor } from '../orbit-set/options.js';
import { OrbitSet } from '../orbit-set/orbit-set.js';
import type { Evidence } from './evidence.js';
import { measuredModel, type MeasuredModel } from './measured-model.js';
import { isLasting, type Method, type Root, type Roots } from './method.js';
import { atEpoch } from './perturbed-root.js';
import { rank } from './ranking.js';

/** An orbit set, and the facts that its status and warnings rest on. */
export interface Answer {
  readonly evidence: Evidence;
  readonly found: Roots;
  readonly set: OrbitSet;
  readonly model: MeasuredModel;
  /** The other orbits that fit as well: the set's rivals, and those that it leaves out. */
  readonly alternatives: readonly State[];
  /** How many times too small the sigmas are. The set is widened by it. */
  readonly excess: number;
  /** Orbits with more revolutions than this were not searched. */
  readonly stoppedAt?: number;
}

// With more rival orbits than this the bounds are left open.
const MAX_RIVALS = 3;
// Rivals only widen the bounds, so they get fewer patches.
const RIVAL_PATCHES = 8;
// Each patch of a perturbed set is integrated on its own. All together may take this many revolutions.
const MOST_REVOLUTIONS = 16;

/** The answer from this evidence, or undefined if no admissible orbit passes through it. */
export function answerFrom(evidence: Evidence, method: Method): Answer | undefined {
  const { chosen, others, settings } = evidence;
  const found = method.search(chosen, evidence);
  const { stoppedAt } = found;
  const { roots, exact, excess } = rank(found, evidence);
  if (roots.length === 0) return undefined;
  const lasts = (root: Root): boolean => isLasting(root.orbit.state);
  const isExact = (root: Root): boolean => exact.includes(root);
  const stateOf = (root: Root): State => atEpoch(root.orbit).state;
  const modelOf = (root: Root): MeasuredModel => measuredModel(root, evidence, excess);

  const setOf = (root: Root, model: MeasuredModel, most?: number): OrbitSet => {
    const maxPatches = settings.set.limits?.maxPatches ?? affordablePatches(root, evidence, most);
    return new OrbitSet(model, { ...settings.set, limits: { ...settings.set.limits, maxPatches } });
  };

  const best = roots.find((root) => isExact(root) && lasts(root)) ?? roots[0];
  const model = modelOf(best);
  const alone = setOf(best, model);
  // Nothing but further observations could rule out the revolutions that were not searched.
  if (isExact(best) && alone.isBounded && (stoppedAt === undefined || others.length > 0)) {
    const apart = roots.filter(
      (root) => root !== best && (isExact(root) || alone.confidenceLevelOf(stateOf(root)) === 1),
    );
    // An orbit that escapes or falls is reported, but it does not widen the set of one that lasts.
    const rivals = apart.filter((root) => lasts(root) || !lasts(best));
    if (rivals.length <= MAX_RIVALS) {
      const set = alone.withRivals(rivals.map((root) => setOf(root, modelOf(root), RIVAL_PATCHES)));
      if (set.isBounded)
        return { evidence, found, set, model, alternatives: apart.map(stateOf), excess, stoppedAt };
    }
  }

  // The data allow a whole family of orbits, and one that a satellite could keep is the most use.
  const likeliest = lasts(best) ? best : (roots.find(lasts) ?? best);
  const open = { ...(likeliest === best ? model : modelOf(likeliest)), isIncomplete: true };
  const rest = roots.filter((root) => root !== likeliest && (isExact(root) || lasts(root)));
  const rivals = rest.slice(0, MAX_RIVALS).map((root) => setOf(root, modelOf(root)));
  const set = new OrbitSet(open, settings.set).withRivals(rivals);
  return { evidence, found, set, model: open, alternatives: rest.map(stateOf), excess, stoppedAt };
}

/** `most`, which is undefined for the usual limit, or fewer if the orbit must be integrated a long way. */
function affordablePatches({ orbit }: Root, { chosen }: Evidence, most?: number): number | undefined {
  if (!orbit.motion) return most;
  const span = chosen[chosen.length - 1].seconds - chosen[0].seconds + Math.abs(orbit.seconds);
  const meanMotion = Math.sqrt(EARTH_MU * Math.abs(inverseSemiMajorAxis(orbit.state)) ** 3);
  const affordable = Math.max(1, Math.floor((MOST_REVOLUTIONS * 2 * Math.PI) / (meanMotion * span)));
  return affordable < (most ?? setSettingsFor({}).limits.maxPatches) ? affordable : most;
}
