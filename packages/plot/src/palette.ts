import { interpolateViridis } from 'd3-scale-chromatic';
import { requireInteger } from './errors.js';
import type { Series } from './figure.js';

/** The eight colours of Okabe and Ito, which stay apart under every common colour blindness. */
export const PALETTE = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#000000',
  '#f0e442',
];

/** Viridis, which rises evenly in lightness from a share of 0 to one of 1. */
export function rampColor(share: number): string {
  return interpolateViridis(share);
}

/** Gives each series of a figure its place in the palette. */
export class Colors {
  readonly #byLabel = new Map<string, number>();

  /** @param position The mark's place in its panel, which colours one that has no label. */
  of({ label, color }: Series, position: number): number {
    if (color !== undefined) requireInteger('color', color, 0, PALETTE.length - 1);
    if (label === undefined) return color ?? position % PALETTE.length;
    const chosen = color ?? this.#byLabel.get(label) ?? this.#byLabel.size % PALETTE.length;
    if (!this.#byLabel.has(label)) this.#byLabel.set(label, chosen);
    return chosen;
  }
}
