import { expected } from '../checks.js';
import { ArgumentError } from '../errors.js';
import { TaylorMap } from '../maps/taylor-map.js';
import { determinant } from '../matrices/determinant.js';
import type { Taylor } from '../taylor/taylor.js';

export function checkSquareMap(operation: string, map: TaylorMap): void {
  if (!(map instanceof TaylorMap)) throw expected(operation, 'a TaylorMap', map);
  const { components, algebra } = map;
  if (algebra.order < 1) throw new ArgumentError(operation, 0, 'a map of order 0 has no Jacobian');
  if (components.length === algebra.variables) return;
  const shape = `${components.length} components in ${algebra.variables} variables`;
  throw new ArgumentError(operation, components.length, `the map must be square, not ${shape}`);
}

/**
 * The determinant of ∂outputs/∂δ, with its sign, as a polynomial of δ. A map of order k fixes it only to order
 * k − 1, so its terms of degree k are zero.
 */
export function jacobianDeterminant(map: TaylorMap): Taylor {
  checkSquareMap('jacobianDeterminant', map);
  const { components, algebra } = map;
  const jacobian = components.map((output) => components.map((_, v) => output.derivative(v)));
  return determinant(jacobian).truncate(algebra.order - 1);
}
