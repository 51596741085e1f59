// Equinoctial elements with the mean longitude in place of L. A stretching set stays nearly straight in them.

import {
  EARTH_MU,
  fromEquinoctial,
  propagateKepler,
  toEquinoctial,
  type EquinoctialElements,
  type EquinoctialForm,
  type State,
} from '@iod/astro';
import type { Taylor } from '@iod/da';

/** The mean anomaly less the true one, in a form that holds on a circle. It throws unless e < 1. */
function lagOf({ f, g, L }: EquinoctialElements<Taylor>, flatness: Taylor): Taylor {
  const [sin, cos] = L.sincos();
  const eSin = f.mul(sin).sub(g.mul(cos));
  const divisor = f.mul(cos).add(g.mul(sin)).add(1);
  return eSin.div(divisor.add(flatness)).atan().mul(-2).sub(flatness.mul(eSin).div(divisor));
}

/** √(1 − e²). */
function flatnessOf(f: Taylor, g: Taylor): Taylor {
  return f.square().add(g.square()).neg().add(1).sqrt();
}

/** p (km), f, g, h, k and the mean longitude (rad) of an ellipse. */
export function toMeanLongitude(state: State<Taylor>, form: EquinoctialForm): Taylor[] {
  const elements = toEquinoctial(state, undefined, form);
  const { p, f, g, h, k, L } = elements;
  return [p, f, g, h, k, L.add(lagOf(elements, flatnessOf(f, g)))];
}

/** The inverse: from the point whose true longitude is that angle, the object moves on by the lag. */
export function fromMeanLongitude(
  [p, f, g, h, k, L]: readonly Taylor[],
  form: EquinoctialForm,
): State<Taylor> {
  const elements = { p, f, g, h, k, L, form };
  const flatness = flatnessOf(f, g);
  const secondsPerRadian = p.div(flatness.square()).pow(1.5).div(Math.sqrt(EARTH_MU));
  return propagateKepler(fromEquinoctial(elements), lagOf(elements, flatness).mul(secondsPerRadian).neg());
}
