// Figure 2(a): the residual of the best orbit at each a and e around the candidates. The paper's limit of 1.5″ does
// not close the region, which runs on to the parabola, so this is a window along the valley.

import type { Track } from '@iod/astro';
import type { ShadedPoint } from '@iod/plot';
import { fitAtShapes, type Candidates } from '@iod/sampling';
import { optionsOf, type Arc } from './cases.js';

/** Where the colour scale ends, arcseconds. */
export const VALLEY_RIM = 1.5;
/** The window's half length and half width, in those of the candidates. */
const REACH = { along: 1.5, across: 4 };

/** Rows of a (km), e and J (″). A shape that no orbit can follow over the track counts as on the rim. */
export function valleyOf(track: Track, arc: Arc, { orbits }: Candidates): ShadedPoint[][] {
  const sorted = orbits.toSorted((x, y) => x.a - y.a);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const chord = (a: number): number => first.e + ((last.e - first.e) * (a - first.a)) / (last.a - first.a);
  const halfWidth = Math.max(...orbits.map(({ a, e }) => Math.abs(e - chord(a))));
  const size = Math.ceil(Math.sqrt(orbits.length));
  const steps = Array.from({ length: size + 1 }, (_, n) => (2 * n) / size - 1);
  const shapes = steps.flatMap((across) =>
    steps.map((along) => {
      const a = (first.a + last.a + REACH.along * along * (last.a - first.a)) / 2;
      return { a, e: chord(a) + REACH.across * across * halfWidth };
    }),
  );
  const nodes = fitAtShapes(track, shapes, optionsOf(arc)).map((fits, n): ShadedPoint => [
    shapes[n].a,
    shapes[n].e,
    fits.length > 0 ? fits[0].rms * arc.sigma : VALLEY_RIM,
  ]);
  return steps.map((_, row) => nodes.slice(row * steps.length, (row + 1) * steps.length));
}
