// Figure 1: a Gaussian in Cartesian coordinates, mapped to polar ones, where the answer has a closed form.

import { Algebra, gaussianDensity, jacobianDeterminant, MappedDensity, TaylorMap } from '@iod/da';
import { renderFigure, type Axis, type Panel, type ShadedPoint } from '@iod/plot';

const MEAN = [5, 4];
const HALF_WIDTH = 1.5;
const NODES = 41;
/** Of the determinant. A map gives it only to one order less than its own. */
const ORDER = 9;
/** Errors are drawn from this one up, in per cent. */
const LEAST_ERROR = 1e-10;

/** The largest relative errors of the density on the square, in per cent. */
export interface PolarErrors {
  readonly partial: number;
  readonly full: number;
}

type Quantity =
  'input' | 'exact' | 'reciprocal' | 'reciprocalError' | 'partial' | 'partialError' | 'full' | 'fullError';
type Node = Record<'cartesian' | 'polar', number[]> & Record<Quantity, number>;

function polarGrid(): Node[][] {
  const [x, y] = new Algebra({ variables: 2, order: ORDER + 1 }).identity(MEAN, HALF_WIDTH);
  const map = new TaylorMap([x.hypot(y), y.atan2(x)]);
  const gaussian = gaussianDensity({ mean: MEAN, sigma: 1 });
  const placement = { centre: MEAN, scale: HALF_WIDTH };
  const partialMethod = new MappedDensity(map, gaussian, placement);
  // The raw polynomial, since a density would hide where it goes negative.
  const fullMethod = new MappedDensity(map, gaussian, { ...placement, method: 'full' }).polynomials();
  const determinant = jacobianDeterminant(map).div(HALF_WIDTH ** 2);
  const percentOff = (value: number, truth: number): number => 100 * Math.abs(value / truth - 1);

  const nodeAt = (delta: number[]): Node => {
    const cartesian = delta.map((each, v) => MEAN[v] + HALF_WIDTH * each);
    const radius = Math.hypot(...cartesian);
    const input = Math.exp(gaussian.logDensity(cartesian));
    const exact = input * radius;
    const { outputs: polar, density: partial } = partialMethod.at(cartesian);
    const [reciprocal, full] = [1 / determinant.evaluate(delta), fullMethod.evaluate(delta)[0]];
    return {
      ...{ cartesian, polar, input, exact, reciprocal, partial, full },
      reciprocalError: percentOff(reciprocal, radius),
      partialError: percentOff(partial, exact),
      fullError: percentOff(full, exact),
    };
  };
  const steps = Array.from({ length: NODES }, (_, n) => (2 * n) / (NODES - 1) - 1);
  return steps.map((dy) => steps.map((dx) => nodeAt([dx, dy])));
}

export function redoPolar(): { figure: string; errors: PolarErrors } {
  const nodes = polarGrid();
  const axes = {
    cartesian: { x: { label: 'x₁' }, y: { label: 'x₂' } },
    polar: { x: { label: 'Radius' }, y: { label: 'Angle (rad)' } },
  };
  const panel = (title: string, plane: keyof typeof axes, quantity: Quantity, color: Axis): Panel => {
    const least = color.scale === 'log' ? LEAST_ERROR : -Infinity;
    const pointOf = (node: Node): ShadedPoint => [
      node[plane][0],
      node[plane][1],
      Math.max(least, node[quantity]),
    ];
    return {
      title,
      ...axes[plane],
      color,
      marks: [{ kind: 'contours', grid: nodes.map((row) => row.map(pointOf)) }],
    };
  };
  const density: Axis = { label: 'Density', domain: [0, 1.1] };
  const error: Axis = { label: 'Relative error (%)', scale: 'log' };
  const panels = [
    panel('(a) The Cartesian density', 'cartesian', 'input', { label: 'Density', domain: [0, 0.16] }),
    panel('(b) The polar density, in closed form', 'polar', 'exact', density),
    panel('(c) 1 ÷ the expanded determinant', 'cartesian', 'reciprocal', { label: '1 ÷ determinant' }),
    panel('(d) The error of (c)', 'cartesian', 'reciprocalError', error),
    panel('(e) By the partial method', 'polar', 'partial', density),
    panel('(f) The error of (e)', 'polar', 'partialError', error),
    panel('(g) By the full method', 'polar', 'full', density),
    panel('(h) The error of (g)', 'polar', 'fullError', error),
  ];
  const worst = (quantity: Quantity): number => Math.max(...nodes.flat().map((node) => node[quantity]));
  return {
    figure: renderFigure({
      title: `Figure 1: from Cartesian to polar coordinates, at order ${ORDER}`,
      panels,
      panelHeight: 320,
    }),
    errors: { partial: worst('partialError'), full: worst('fullError') },
  };
}
