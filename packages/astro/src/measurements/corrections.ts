/**
 * What the measurement models allow for.
 * - `'none'`: the geometry at the time tag.
 * - `'light-time'`: the object is seen where it was when the signal left it.
 * - `'astrometric'`: also annual aberration, which is in RA/Dec reduced against catalogue stars.
 */
export type Corrections = 'none' | 'light-time' | 'astrometric';
