/** The loop of automatic domain splitting: expand, judge, and halve the worst patch. */
import { halfOf, meets, formWithin, unitBox, type Box } from '../bounds/region.js';
import { CancelledError, DomainError } from '../errors.js';
import { TaylorMap } from '../maps/taylor-map.js';
import { PriorityQueue } from '../queue.js';
import type { Algebra } from '../taylor/algebra.js';
import type { Verdict } from './criteria.js';
import type { SplitSettings } from './options.js';
import { SplitMap, type Patch, type PatchStatus, type SplitTree } from './split-map.js';

/** Which half of its parent a patch is. `side` is −1 for the lower and 1 for the upper. */
export interface Half {
  readonly variable: number;
  readonly side: number;
}

/** A function to split. `Work` is what it knows of one patch. A `DomainError` from any part fails the patch. */
export interface Splittable<Work> {
  /** Works on a box. `parent` is absent for the whole domain, and below a patch that failed. */
  expand(box: Box, parent?: Half & { readonly work: Work }): Work;
  /** The map to judge. */
  mapOf(work: Work): TaylorMap;
  /** The final map of a patch that will not be split. */
  finish(work: Work, box: Box): TaylorMap;
  /** A second opinion on a patch that meets the criterion, if there is one. */
  verify?(work: Work, box: Box): Verdict | undefined;
}

/** The variable to halve next, and how badly that is needed. */
interface Plan {
  readonly variable: number;
  readonly excess: number;
  /** For a patch that failed, the side on which the function is known to work. */
  readonly liveSide?: number;
}

interface Node<Work> {
  readonly box: Box;
  /** Kept only while the patch may still be split. */
  work?: Work;
  error?: DomainError;
  plan?: Plan;
  patch?: Patch;
  cut?: { readonly variable: number; readonly halves: Node<Work>[] };
}

/** Halving a variable that gains less than this share of what the best would gain only multiplies patches. */
const WORTHWHILE_GAIN = 0.1;

/** The same map on one half of its box, in that half's own δ. */
export function restrictToHalf(map: TaylorMap, { variable, side }: Half): TaylorMap {
  return new TaylorMap(map.components.map((component) => component.shiftVariable(variable, side / 2, 1 / 2)));
}

export function checkNotCancelled({ operation, signal }: Pick<SplitSettings, 'operation' | 'signal'>): void {
  if (signal?.aborted) throw new CancelledError(operation, signal.reason, 'cancelled');
}

export function isOutside({ ball }: SplitSettings, box: Box): boolean {
  return ball !== undefined && !meets(box, ball);
}

/** What is to become of a patch with this map: a final status, or a split. */
export function decide(
  settings: SplitSettings,
  box: Box,
  map: TaylorMap,
): PatchStatus | { variable: number; excess: number } {
  if (isOutside(settings, box)) return 'outside';
  return actOn(settings, box, settings.judge(map.components, box, settings.ball));
}

function actOn(settings: SplitSettings, box: Box, { excess, gains }: Verdict): PatchStatus | Plan {
  if (excess <= 1) return 'converged';
  const all = gains();
  const open = all.map((gain, v) => (canHalve(settings, box, v) ? gain : 0));
  const best = Math.max(...open);
  return best > 0 && best >= WORTHWHILE_GAIN * Math.max(...all)
    ? { variable: open.indexOf(best), excess }
    : 'depth-limit';
}

const canHalve = ({ maxSplits }: SplitSettings, box: Box, variable: number): boolean =>
  box.halfWidth[variable] > 2 ** -maxSplits[variable];

const volumeOf = ({ halfWidth }: Box): number => halfWidth.reduce((volume, half) => volume * half);

/** The variable whose halving brings a box's centre most nearly into the ball, if any can be halved. */
function towardsBall(settings: SplitSettings, box: Box): number | undefined {
  if (!settings.ball) return undefined;
  const { scale, offset } = formWithin(box, settings.ball);
  const gains = scale.map((width, v) => (canHalve(settings, box, v) ? width * Math.abs(offset[v]) : 0));
  const best = Math.max(...gains);
  return best > 0 ? gains.indexOf(best) : undefined;
}

class Subdivision<Work> {
  readonly #subject: Splittable<Work>;
  readonly #settings: SplitSettings;
  readonly #queue = new PriorityQueue<Node<Work>>();
  #hasFailedInBall = false;
  #patches = 1;
  #finishedVolume = 0;

  constructor(subject: Splittable<Work>, settings: SplitSettings) {
    this.#subject = subject;
    this.#settings = settings;
  }

  run(variables: number): Node<Work> {
    const root = this.#expand(unitBox(variables));
    if (!root.error || !this.#stepOffCentre(root)) this.#place(root);
    this.#report();
    for (let node = this.#queue.pop(); node?.plan; node = this.#queue.pop()) {
      const { variable, liveSide } = node.plan;
      if (this.#patches < this.#settings.maxPatches)
        this.#cut(node, variable, this.#halves(node, variable), liveSide);
      else this.#finish(node, 'patch-limit');
      this.#report();
    }
    return root;
  }

  /** A function may be singular just at the domain's centre, as 1/x is. */
  #stepOffCentre(root: Node<Work>): boolean {
    if (this.#settings.maxPatches < 2) return false;
    for (let variable = 0; variable < root.box.centre.length; variable++) {
      const halves = canHalve(this.#settings, root.box, variable) ? this.#halves(root, variable) : [];
      if (halves.every(({ error }) => error)) continue;
      this.#cut(root, variable, halves);
      return true;
    }
    return false;
  }

  #halves({ box, work }: Node<Work>, variable: number): Node<Work>[] {
    return [-1, 1].map((side) => this.#expand(halfOf(box, variable, side), work && { work, variable, side }));
  }

  #cut(node: Node<Work>, variable: number, halves: Node<Work>[], liveSide?: number): void {
    this.#patches++;
    halves.forEach((half, n) => {
      // A failed half is worth halving again only on the side where the function is known to work.
      const side = 2 * n - 1;
      const bordersLife = !node.error || !halves[1 - n].error;
      this.#place(
        half,
        bordersLife ? { variable, side: -side } : side === liveSide ? { variable, side } : undefined,
      );
    });
    node.cut = { variable, halves };
    node.work = undefined;
  }

  #expand(box: Box, parent?: Half & { work: Work }): Node<Work> {
    checkNotCancelled(this.#settings);
    try {
      return { box, work: this.#subject.expand(box, parent) };
    } catch (error) {
      if (error instanceof DomainError) return { box, error };
      throw error;
    }
  }

  #place(node: Node<Work>, live?: Half): void {
    const decision = node.work ? this.#judge(node.box, node.work) : this.#salvage(node.box, live);
    if (typeof decision === 'string') return this.#finish(node, decision);
    node.plan = decision;
    this.#queue.push(node, -decision.excess);
  }

  #judge(box: Box, work: Work): PatchStatus | Plan {
    const decision = decide(this.#settings, box, this.#subject.mapOf(work));
    const verdict = decision === 'converged' ? this.#subject.verify?.(work, box) : undefined;
    return verdict ? actOn(this.#settings, box, verdict) : decision;
  }

  /** What is to become of a patch with no expansion at its centre. `live` points to a neighbour that has one. */
  #salvage(box: Box, live: Half | undefined): PatchStatus | Plan {
    const settings = this.#settings;
    if (isOutside(settings, box)) return 'outside';
    // Before any patch that has a map, and the largest first.
    const excess = Number.MAX_VALUE * volumeOf(box);
    const isCentreOutside = isOutside(settings, { ...box, halfWidth: box.centre.map(() => 0) });
    this.#hasFailedInBall ||= !isCentreOutside;
    // A failure outside the ball says nothing of the part inside, unless the function fails there too.
    const inward = this.#hasFailedInBall ? undefined : towardsBall(settings, box);
    if (inward !== undefined) return { variable: inward, excess };
    if (!live || !canHalve(settings, box, live.variable)) return 'failed';
    return { variable: live.variable, excess, liveSide: live.side };
  }

  #finish(node: Node<Work>, status: PatchStatus): void {
    const { box, work } = node;
    this.#finishedVolume += volumeOf(box);
    node.work = undefined;
    try {
      if (work) node.patch = { box, status, map: this.#subject.finish(work, box) };
    } catch (error) {
      if (!(error instanceof DomainError)) throw error;
      node.error = error;
    }
    node.patch ??= { box, status: status === 'outside' ? status : 'failed', error: node.error };
  }

  #report(): void {
    const pending = this.#queue.length;
    this.#settings.onProgress?.({
      patches: this.#patches,
      pending,
      fraction: pending === 0 ? 1 : this.#finishedVolume,
    });
    if (pending > 0) checkNotCancelled(this.#settings);
  }
}

export function subdivide<Work extends object>(
  algebra: Algebra,
  subject: Splittable<Work>,
  settings: SplitSettings,
): SplitMap {
  const patches: Patch[] = [];
  const collect = ({ box, cut, patch }: Node<Work>): SplitTree => {
    if (!cut) return patches.push(patch as Patch) - 1;
    const [lower, upper] = cut.halves.map(collect);
    return { variable: cut.variable, at: box.centre[cut.variable], lower, upper };
  };
  const tree = collect(new Subdivision(subject, settings).run(algebra.variables));
  return new SplitMap(algebra, tree, patches, settings.ball);
}
