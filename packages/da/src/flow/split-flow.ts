import type { Box } from '../bounds/region.js';
import { checkKeys, expected, oneEach } from '../checks.js';
import { ArgumentError, DomainError } from '../errors.js';
import { TaylorMap } from '../maps/taylor-map.js';
import { readSplitOptions, SPLIT_KEYS, type SplitOptions } from '../splitting/options.js';
import type { SplitMap } from '../splitting/split-map.js';
import { spotCheck } from '../splitting/spot-check.js';
import {
  decide,
  isOutside,
  restrictToHalf,
  subdivide,
  type Half,
  type Splittable,
} from '../splitting/subdivide.js';
import { liftAll } from '../taylor/members.js';
import type { Taylor } from '../taylor/taylor.js';
import type { VectorField } from './dormand-prince.js';
import { Integrator, type Checkpoint } from './integrator.js';
import { readStepOptions, STEP_KEYS, type StepOptions } from './options.js';

/** The options of `splitFlow`. `tolerance` decides the splits; the other two tolerances decide the steps. */
export type SplitFlowOptions = StepOptions & SplitOptions;

/** How far a patch has come. */
interface Run {
  /** Where its halves would resume. Without one they start afresh. */
  sound?: Checkpoint<Taylor>;
  readonly latest: Checkpoint<Taylor>;
}

/**
 * The share of the tolerance that halves may inherit. No later split removes that error and the flow stretches it:
 * with a share of 1, Kepler orbits end tens to hundreds of times past the tolerance, and in more patches.
 */
const INHERITED_SHARE = 0.001;

function restrictToBox(polynomial: Taylor, { centre, halfWidth }: Box): Taylor {
  return halfWidth.reduce(
    (part, half, v) => (half === 1 ? part : part.shiftVariable(v, centre[v], half)),
    polynomial,
  );
}

function halve(point: Checkpoint<Taylor>, half: Half): Checkpoint<Taylor> {
  return { ...point, state: restrictToHalf(new TaylorMap(point.state), half).components };
}

/** A δ that the field holds would not be halved with the state's. It shows as one point's flow coming to vary. */
function refuseHiddenParameters(integrator: Integrator<Taylor>, initial: TaylorMap): void {
  const { algebra } = initial;
  const offCentre = Array.from({ length: algebra.variables }, (_, v) => -0.5 / Math.sqrt(v + 2));
  try {
    let point = integrator.start(initial.evaluate(offCentre).map((value) => algebra.constant(value)));
    while (!integrator.isDone(point)) {
      point = integrator.advance(point);
      if (point.state.every((x) => x.norms().every((size, degree) => degree === 0 || size === 0))) continue;
      const advice = 'make it a component of the state, with derivative 0';
      throw new ArgumentError(
        'splitFlow',
        point.time,
        `the field holds a polynomial that varies with δ; ${advice}`,
      );
    }
  } catch (error) {
    if (!(error instanceof DomainError)) throw error;
  }
}

/**
 * The flow of dx/dt = field(x, t) over δ in [−1, 1]ⁿ, split during the integration. When a patch passes the
 * tolerance, its halves resume from the last step at which its error was within 0.1% of that (for `'nonlinearity'`,
 * from the step before). A patch whose centre cannot be integrated is `'failed'`, and carries the error.
 *
 * All that varies with δ must be in the state: give an uncertain parameter a component with derivative 0.
 */
export function splitFlow(
  field: VectorField<Taylor>,
  state: TaylorMap | readonly (Taylor | number)[],
  options: SplitFlowOptions,
): SplitMap {
  if (typeof field !== 'function')
    throw expected('splitFlow', 'a function (state, time) => derivatives', field);
  checkKeys('splitFlow', 'the options', options, [...new Set([...STEP_KEYS, ...SPLIT_KEYS])]);
  const initial = state instanceof TaylorMap ? state : new TaylorMap(liftAll('splitFlow', state));
  const { algebra, components } = initial;
  const settings = readSplitOptions('splitFlow', algebra, options);
  const isTruncation = options.criterion !== 'nonlinearity';
  const tolerances = oneEach('splitFlow', 'tolerance', options.tolerance, components.length);
  const integrator = new Integrator(
    field,
    components,
    readStepOptions('splitFlow', options, components.length),
  );
  refuseHiddenParameters(integrator, initial);

  const startOn = (box: Box): Checkpoint<Taylor> =>
    integrator.start(components.map((x) => restrictToBox(x, box)));
  const endFrom = (start: Checkpoint<Taylor>): TaylorMap => {
    let point = start;
    while (!integrator.isDone(point)) point = integrator.advance(point);
    return new TaylorMap(point.state);
  };
  const subject: Splittable<Run> = {
    expand(box, parent) {
      let sound = parent?.work.sound ? halve(parent.work.sound, parent) : startOn(box);
      let latest = sound;
      while (!integrator.isDone(latest) && !isOutside(settings, box)) {
        latest = integrator.advance(latest);
        const { excess } = settings.judge(latest.state, box, settings.ball);
        if (excess <= (isTruncation ? INHERITED_SHARE : 1)) sound = latest;
        // At the depth limit it goes on: the error may fall again, or come to lie in a variable that can be halved.
        else if (excess > 1 && typeof decide(settings, box, new TaylorMap(latest.state)) !== 'string') break;
      }
      return { sound, latest };
    },
    mapOf: ({ latest }) => new TaylorMap(latest.state),
    finish: ({ latest }) => endFrom(latest),
    verify(run, box) {
      if (!settings.verify) return undefined;
      // If this check fails, the estimates that called a step sound were wrong.
      run.sound = undefined;
      return spotCheck(new TaylorMap(run.latest.state), box, tolerances, settings, (spot) =>
        endFrom(startOn(spot)),
      );
    },
  };
  return subdivide(algebra, subject, settings);
}
