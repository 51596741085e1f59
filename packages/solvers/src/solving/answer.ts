// From ranked roots to an orbit set, with what the user must be told about it.

import type { State } from '@iod/astro';
import { OrbitSet } from '../orbit-set/orbit-set.js';
import type { Evidence } from './evidence.js';
import type { Method } from './method.js';
import { rank, type Candidate } from './ranking.js';

/** Something to tell the user. */
export interface Finding {
  readonly warning: string;
  /** Whether it makes the status `'weak'`. */
  readonly weakens: boolean;
}

export interface Answer {
  readonly set: OrbitSet;
  readonly alternatives: readonly State[];
  readonly findings: readonly Finding[];
}

// With more rival orbits than this the bounds are left open.
const MAX_RIVALS = 3;
// Sigmas too small by more than this factor point to a wrong model or wrong data, which widening may not cure.
const GROSS_EXCESS = 2;
// Bounds on a whose ends differ by more than this factor do not tell one kind of orbit from another.
const VAGUE_RATIO = 2;

/** The answer from this evidence, or undefined if no admissible orbit passes through it. */
export function answerFrom(evidence: Evidence, method: Method): Answer | undefined {
  const { chosen, others, settings } = evidence;
  const roots = method.search(chosen);
  const { candidates, excess } = rank(roots, evidence);
  if (candidates.length === 0) return undefined;
  const [best, ...rest] = candidates;
  const alone = new OrbitSet(best.model, settings.set);
  const isApart = ({ model }: Candidate): boolean =>
    model.miss === 0 || !alone.isBounded || alone.confidenceLevelOf(model.state) === 1;
  const alternatives = rest.filter(isApart);
  // An orbit that escapes or falls is reported, but it does not widen the set of one that lasts.
  const rivals = alternatives.filter(({ isLasting }) => isLasting || !best.isLasting || !alone.isBounded);
  // Nothing but further observations could rule out the revolutions that were not searched.
  const isIncomplete = rivals.length > MAX_RIVALS || (roots.stoppedAt !== undefined && others.length === 0);
  const set =
    rivals.length === 0 && !isIncomplete
      ? alone
      : new OrbitSet(
          { ...best.model, isIncomplete: isIncomplete || !alone.isBounded },
          settings.set,
          rivals.slice(0, MAX_RIVALS).map(({ model }) => new OrbitSet(model, settings.set)),
        );

  const findings: Finding[] = [];
  const note = (applies: boolean, weakens: boolean, warning: string): void => {
    if (applies) findings.push({ warning, weakens });
  };
  const [lowestA, highestA] = set.bounds().a;
  const isVague =
    lowestA === null || highestA === null || Math.abs(Math.log(highestA / lowestA)) > Math.log(VAGUE_RATIO);
  note(
    !set.isBounded,
    true,
    'The data do not fix an orbit: the bounds are open, and the state is only one that they allow. ' +
      'A longer arc or smaller errors would help',
  );
  note(set.isBounded && isVague, true, 'The data hardly fix the size of the orbit. A longer arc would help');
  note(
    best.model.miss > 0,
    true,
    `No admissible orbit passes exactly through the chosen observations; this one misses by ${best.model.miss.toFixed(1)}σ`,
  );
  note(
    excess > 1,
    excess > GROSS_EXCESS,
    `The residuals are ${excess.toFixed(1)} times what the sigmas allow, and the set is widened by as much. ` +
      'Check the sigmas, the site, the time tags and the corrections, and look for a bad observation',
  );
  note(
    rivals.length > 0,
    true,
    `${countOf(rivals)} the data as well; the bounds take in every one. More observations would tell them apart`,
  );
  note(
    rivals.length < alternatives.length,
    false,
    `${countOf(alternatives.filter((other) => !rivals.includes(other)))} the data as well, but would escape ` +
      'or hit the Earth; the bounds leave such orbits out',
  );
  note(!best.isLasting, false, 'The estimate escapes the Earth or hits it');
  note(
    !best.model.allowsForForces,
    true,
    'Two-body motion does not hold from the epoch across these observations. Use a shorter arc or a nearer epoch',
  );
  note(
    roots.stoppedAt !== undefined,
    false,
    `Orbits that make more than ${roots.stoppedAt} revolutions during the track were not searched`,
  );
  note(
    set.isBounded && !set.map.converged,
    false,
    'The polynomials miss their tolerance at the limit of splitting; the bounds allow for that',
  );
  return { set, alternatives: alternatives.map(({ model }) => model.state), findings };
}

function countOf({ length }: readonly Candidate[]): string {
  return length === 1 ? 'Another orbit fits' : `${length} other orbits fit`;
}
