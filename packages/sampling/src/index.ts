/**
 * The posterior of a short optical arc, as weighted orbits.
 * @packageDocumentation
 */
export {};
