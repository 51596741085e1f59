/**
 * The best orbit that a track allows, and where to look next.
 * @packageDocumentation
 */
export {};
