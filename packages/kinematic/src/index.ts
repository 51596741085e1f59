/**
 * An orbit from range, angles and three range derivatives.
 * @packageDocumentation
 */
export {};
