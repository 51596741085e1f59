import { DEGREE, toKeplerian, type ElementBounds, type State } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';

/** The paper's five elements. */
export const ELEMENTS = ['a', 'e', 'i', 'raan', 'u'] as const;

export type Element = (typeof ELEMENTS)[number];

/** A size for each element, in km and degrees. */
export type ByElement = Readonly<Record<Element, number>>;

export const ELEMENT_LABELS: Record<Element, string> = {
  a: 'a (km)',
  e: 'e',
  i: 'i (deg)',
  raan: 'Ω (deg)',
  u: 'u (deg)',
};

const UNITS: ByElement = { a: 1, e: 1, i: DEGREE, raan: DEGREE, u: DEGREE };

function inPaperUnits(valueOf: (element: Element) => number): ByElement {
  return Object.fromEntries(ELEMENTS.map((name) => [name, valueOf(name) / UNITS[name]])) as ByElement;
}

function elementsOf(state: State): ByElement {
  const { a, e, i, raan, argp, nu } = toKeplerian(state);
  return { a, e, i, raan, u: argp + nu };
}

/** The error and the bound of a pass that was not solved. */
export const UNKNOWN = inPaperUnits(() => Infinity);

/** The paper's ε. */
export function errorsOf(estimate: State, truth: State): ByElement {
  const [ours, exact] = [elementsOf(estimate), elementsOf(truth)];
  return inPaperUnits((name) => {
    const difference = ours[name] - exact[name];
    return Math.abs(UNITS[name] === DEGREE ? wrapAngle(difference) : difference);
  });
}

/** The paper's b. */
export function halfWidthsOf(bounds: ElementBounds): ByElement {
  return inPaperUnits((name) => ((bounds[name][1] ?? Infinity) - (bounds[name][0] ?? -Infinity)) / 2);
}

/** Whether the bounds hold the true a, e and i. */
export function holds(bounds: ElementBounds, truth: State): boolean {
  const exact = elementsOf(truth);
  return (['a', 'e', 'i'] as const).every((name) => {
    const [low, high] = bounds[name];
    return exact[name] >= (low ?? -Infinity) && exact[name] <= (high ?? Infinity);
  });
}
