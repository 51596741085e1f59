// The figures of a report, each with the words that it needs.

import type { Solution, Track } from '@iod/astro';
import { OrbitSet } from '@iod/solvers';
import { drawsOf, type OrbitPlotOptions } from '../figures/draws.js';
import { plotCloud, plotCorner } from '../figures/orbits.js';
import { patchesOf, plotPatches, STATUSES } from '../figures/patches.js';
import { plotResiduals, residualKinds } from '../figures/residuals.js';
import { plotSky } from '../figures/sky.js';
import { MOST_POINTS } from '../figures/series.js';
import { scrolling } from './document.js';
import { counted, markup, Markup, type Content } from './html.js';

const THINNED = `Of more than ${MOST_POINTS} points from a site, the highest and lowest of each stretch are drawn.`;

/** Whatever stops one figure is told in its place, and the rest of the page stands. */
function figure(
  name: string,
  draw: () => [svg: string, caption: string],
  size: 'small' | 'large' = 'small',
): Markup {
  try {
    const [svg, caption] = draw();
    const picture =
      size === 'large' ? scrolling(name, new Markup(svg)) : markup`<div>${new Markup(svg)}</div>`;
    return markup`<figure class="${size}">${picture}<figcaption>${caption}</figcaption></figure>\n`;
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return markup`<figure class="missing"><b>${name}: not drawn.</b> ${reason}.</figure>\n`;
  }
}

function sentences(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function grid(...figures: Content[]): Markup {
  return markup`<div class="figures">\n${figures}</div>\n`;
}

export function residualFigures(solution: Solution): Content {
  const kinds = residualKinds(solution);
  return (kinds.length > 0 ? kinds : [undefined]).map((kind) => {
    const count = solution.residuals.filter((residual) => residual.kind === kind).length;
    const caption = sentences(
      `${counted(count, 'measurement')}${kind === 'ra' || kind === 'az' ? ', as arcs on the sky' : ''}.`,
      count > MOST_POINTS && THINNED,
    );
    return figure('Residuals', () => [plotResiduals(solution, { kind }), caption]);
  });
}

export function skyFigure(track: Track | undefined, solution?: Solution): Content {
  if (!track) return false;
  const caption = sentences(
    'The angles as they were observed.',
    track.observations.length > MOST_POINTS && THINNED,
  );
  return figure('The track on the sky', () => [plotSky(track, solution), caption]);
}

function cloudCaption({ distribution }: Solution): string {
  const draws = drawsOf(distribution);
  const unbound = draws.filter(([a]) => a < 0).length;
  const isUnknown = distribution instanceof OrbitSet && !distribution.isBounded;
  return sentences(
    `${counted(draws.length, 'orbit')}, drawn at random from the result's distribution.`,
    unbound > 0 && `Hyperbolic: ${unbound.toLocaleString('en-US')} of them.`,
    isUnknown &&
      'The bounds are open: these are only the orbits that could be computed, and the true one may lie far from all of them.',
  );
}

function patchCaption(solution: Solution): string {
  const patches = patchesOf(solution);
  const { rivals } = solution.distribution as OrbitSet;
  const counts = Object.entries(STATUSES).flatMap(([status, { label }]) => {
    const count = patches.filter((patch) => patch.status === status).length;
    return count > 0 ? `${label}: ${count}.` : [];
  });
  return sentences(
    'The orbit is a polynomial of six variables δ on each patch, and a patch is halved where one polynomial is not',
    'accurate enough. This is the slice through the estimate along the two variables that were cut most.',
    ...counts,
    rivals.length > 0 && 'The other orbits that fit have patches of their own, which are not drawn.',
  );
}

export function uncertaintyFigures(solution: Solution, options: OrbitPlotOptions): Content {
  const cornerCaption =
    'Histograms of the same orbits, and up to 300 of them in each pair of elements. u is the argument of latitude. ' +
    'Angles are unwrapped about the estimate, as in the bounds.';
  return grid(
    figure('The cloud in a and e', () => [plotCloud(solution, options), cloudCaption(solution)]),
    figure('The split patches', () => [plotPatches(solution), patchCaption(solution)]),
    figure('The corner plot', () => [plotCorner(solution, options), cornerCaption], 'large'),
  );
}
