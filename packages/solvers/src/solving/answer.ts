// From ranked roots to one orbit set.

import type { State } from '@iod/astro';
import { OrbitSet } from '../orbit-set/orbit-set.js';
import type { Evidence } from './evidence.js';
import { measuredModel, type MeasuredModel } from './measured-model.js';
import { isLasting, type Method, type Root, type Roots } from './method.js';
import { rank } from './ranking.js';
import { stateAt } from './sightings.js';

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

/** The answer from this evidence, or undefined if no admissible orbit passes through it. */
export function answerFrom(evidence: Evidence, method: Method): Answer | undefined {
  const { chosen, others, settings } = evidence;
  const found = method.search(chosen, evidence);
  const { stoppedAt } = found;
  const { roots, excess } = rank(found, evidence);
  if (roots.length === 0) return undefined;
  const lasts = (root: Root): boolean => isLasting(root.orbit.state);
  const isExact = (root: Root): boolean => found.exact.includes(root);
  const stateOf = (root: Root): State => stateAt(root.orbit, 0);
  const modelOf = (root: Root): MeasuredModel => measuredModel(root, evidence, excess);

  const best = roots.find((root) => isExact(root) && lasts(root)) ?? roots[0];
  const model = modelOf(best);
  const alone = new OrbitSet(model, settings.set);
  // Nothing but further observations could rule out the revolutions that were not searched.
  if (isExact(best) && alone.isBounded && (stoppedAt === undefined || others.length > 0)) {
    const apart = roots.filter(
      (root) => root !== best && (isExact(root) || alone.confidenceLevelOf(stateOf(root)) === 1),
    );
    // An orbit that escapes or falls is reported, but it does not widen the set of one that lasts.
    const rivals = apart.filter((root) => lasts(root) || !lasts(best));
    const limits = { maxPatches: RIVAL_PATCHES, ...settings.set.limits };
    const setOf = (root: Root): OrbitSet => new OrbitSet(modelOf(root), { ...settings.set, limits });
    if (rivals.length <= MAX_RIVALS) {
      const set = alone.withRivals(rivals.map(setOf));
      if (set.isBounded)
        return { evidence, found, set, model, alternatives: apart.map(stateOf), excess, stoppedAt };
    }
  }

  // The data allow a whole family of orbits, and one that a satellite could keep is the most use.
  const likeliest = lasts(best) ? best : (roots.find(lasts) ?? best);
  const open = { ...(likeliest === best ? model : modelOf(likeliest)), isIncomplete: true };
  const rest = roots.filter((root) => root !== likeliest && (isExact(root) || lasts(root)));
  const rivals = rest.slice(0, MAX_RIVALS).map((root) => new OrbitSet(modelOf(root), settings.set));
  const set = new OrbitSet(open, settings.set).withRivals(rivals);
  return { evidence, found, set, model: open, alternatives: rest.map(stateOf), excess, stoppedAt };
}
