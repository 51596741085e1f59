import { type Dynamics, type Epoch, type MeanElements, Propagator, Sgp4, type State } from '@iod/astro';
import { catalogueNumber } from '../tle/layout.js';

/** An orbit from a TLE, an OMM or an OPM. */
export interface KnownOrbit {
  /** The catalogue number without leading zeros, or else the name. */
  readonly id: string;
  /** The object's, if the file gives one. */
  readonly name?: string;
  /** The international designator, such as `1998-067A`, or whatever else `OBJECT_ID` holds. */
  readonly designator?: string;
  readonly epoch: Epoch;
  /** At `epoch`: GCRF, km and km/s. */
  readonly state: State;
  /** Of `state`, 6×6 in km and km/s, if the file has one. */
  readonly covariance?: number[][];
  /** Those of a TLE or an OMM. */
  readonly meanElements?: MeanElements;
  /** The GCRF state: by SGP4 for mean elements, and else under `dynamics` (default `'j2'`). Throws `OrbitError`. */
  stateAt(epoch: Epoch, dynamics?: Dynamics): State;
}

type Names = Pick<KnownOrbit, 'id' | 'name' | 'designator'>;

export function orbitOfElements(names: Names, meanElements: MeanElements): KnownOrbit {
  const { epoch } = meanElements;
  // A catalogue has tens of thousands, of which few are used, and SGP4's own record is large.
  let model: Sgp4 | undefined;
  const stateAt = (at: Epoch): State => (model ??= new Sgp4(meanElements)).stateAt(at);
  return { ...names, epoch, state: new Sgp4(meanElements).stateAt(epoch), meanElements, stateAt };
}

export function orbitOfState(names: Names, epoch: Epoch, state: State): KnownOrbit {
  const stateAt = (at: Epoch, dynamics: Dynamics = 'j2'): State =>
    new Propagator(dynamics, epoch).propagate(state, at.secondsSince(epoch));
  return { ...names, epoch, state, stateAt };
}

/** `98067A` or `98 067A` as `1998-067A`. Other text is left as it is. */
export function fullDesignator(text: string): string {
  return text.replace(
    /^(\d\d) ?(\d{3}[A-Z]{1,3})$/,
    (_, year, rest) => `${year < 57 ? 20 : 19}${year}-${rest}`,
  );
}

/** The orbits whose catalogue number, name or designator is `name`, in any of its spellings. */
export function orbitsNamed(orbits: readonly KnownOrbit[], name: string): KnownOrbit[] {
  const keyOf = (text: string): string => {
    const upper = text.trim().toUpperCase();
    return String(catalogueNumber(upper) ?? fullDesignator(upper));
  };
  const key = keyOf(name);
  return orbits.filter((orbit) =>
    [orbit.id, orbit.name, orbit.designator].some((text) => text !== undefined && keyOf(text) === key),
  );
}
