import { Algebra } from '@iod/da';

const algebras = new Map<number, Algebra>();

/** The algebra of six variables at this order. Tracks share it, so its kernels are built once. */
export function sixVariables(order: number): Algebra {
  const algebra = algebras.get(order) ?? new Algebra({ variables: 6, order });
  algebras.set(order, algebra);
  return algebra;
}
