/** The made-up sensors and orbits of the playground. Plain data, so that the page loads none of the packages. */

/** One simulated pass, and the stops of its sliders. */
export interface Example {
  readonly name: string;
  readonly kind: 'optical' | 'range-radar' | 'doppler-radar';
  /** UTC of the first observation. */
  readonly epoch: string;
  /** GCRF: a in km, and angles in degrees. */
  readonly elements: Readonly<Record<'a' | 'e' | 'i' | 'raan' | 'argp' | 'nu', number>>;
  /** 1σ at a noise factor of 1: arcsec, m and m/s. */
  readonly sigmas: { readonly angle: number; readonly range?: number; readonly rangeRate?: number };
  /** s. */
  readonly arcs: readonly number[];
  readonly firstArc: number;
}

export const EXAMPLE_SITE = { id: 'HILL', latitudeDeg: 46.88, longitudeDeg: 7.47, heightM: 950 };
export const NOISE_FACTORS = [0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 7, 10, 15, 20, 30];
export const ORDERS = [2, 3, 4, 5, 6];

const HIGH_ARCS = [60, 120, 180, 240, 300, 360, 420, 480, 600, 720, 900, 1200, 1800, 2700, 3600];
const LOW_ARCS = [10, 15, 20, 25, 30, 40, 50, 60, 90, 120, 180, 240];
const POLAR = {
  epoch: '2025-03-14T09:30:00Z',
  elements: { a: 7180, e: 0.002, i: 98.6, raan: 329, argp: 111, nu: 283 },
  arcs: [2, 3, 4, 5, 7, ...LOW_ARCS],
  firstArc: 15,
};

export const EXAMPLES: readonly Example[] = [
  {
    name: 'Telescope, transfer orbit',
    kind: 'optical',
    epoch: '2025-03-14T22:00:00Z',
    elements: { a: 24400, e: 0.72, i: 7, raan: 213, argp: 110, nu: 193 },
    sigmas: { angle: 1 },
    arcs: HIGH_ARCS,
    firstArc: 900,
  },
  {
    name: 'Telescope, navigation satellite',
    kind: 'optical',
    epoch: '2025-03-14T21:00:00Z',
    elements: { a: 26560, e: 0.01, i: 55, raan: 120, argp: 200, nu: 186 },
    sigmas: { angle: 1 },
    arcs: HIGH_ARCS,
    firstArc: 600,
  },
  {
    name: 'Telescope, low orbit',
    kind: 'optical',
    epoch: '2025-03-14T19:10:00Z',
    elements: { a: 7800, e: 0.01, i: 74, raan: 85, argp: 103, nu: 304 },
    sigmas: { angle: 2 },
    arcs: LOW_ARCS,
    firstArc: 90,
  },
  {
    ...POLAR,
    name: 'Doppler radar, polar orbit',
    kind: 'doppler-radar',
    sigmas: { angle: 72, rangeRate: 0.2 },
  },
  { ...POLAR, name: 'Range radar, polar orbit', kind: 'range-radar', sigmas: { angle: 72, range: 25 } },
];
