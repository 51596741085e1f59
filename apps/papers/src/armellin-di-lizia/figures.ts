// Figures 2 to 9.

import type { Samples } from '@iod/da';
import { renderFigure, type Panel } from '@iod/plot';
import { binnedPanel, cloudPanel, EQUINOCTIAL, KEPLERIAN, normalityPanel } from './panels.js';

const { p, f, g, h, k, L } = EQUINOCTIAL;
const { a, e, i, raan, argp, nu } = KEPLERIAN;

function lettered(panels: readonly Panel[]): Panel[] {
  return panels.map((panel, n) => ({ ...panel, title: `(${'abcdef'[n]}) ${panel.title ?? ''}`.trim() }));
}

/** Figures 2 and 7. */
export function equinoctialFigure(title: string, samples: Samples): string {
  const pairs = [
    [p, f],
    [p, g],
    [f, g],
    [h, k],
    [p, h],
    [p, L],
  ];
  const panels = lettered(pairs.map(([x, y]) => cloudPanel(samples, x, y)));
  return renderFigure({ title, panels, panelHeight: 300 });
}

/** Figures 3 and 8. */
export function eccentricityFigure(title: string, keplerian: Samples): string {
  return renderFigure({
    title,
    panels: lettered([cloudPanel(keplerian, a, e), binnedPanel(keplerian, a, e)]),
  });
}

/** Figure 4, in which the density varies with the Jacobian alone. */
export function uniformFigure(title: string, keplerian: Samples, equinoctial: Samples): string {
  const clouds = [
    [a, e],
    [raan, i],
    [argp, nu],
  ].map(([x, y]) => cloudPanel(keplerian, x, y));
  const beside = { ...cloudPanel(equinoctial, p, f), title: 'The same draws in equinoctial elements' };
  return renderFigure({ title, panels: lettered([...clouds, beside]), panelHeight: 320 });
}

/** Figure 5. */
export function normalityFigure(title: string, equinoctial: Samples, keplerian: Samples): string {
  const rows = [
    [p, a],
    [f, e],
    [L, nu],
  ];
  const panels = rows.flatMap(([left, right]) => [
    normalityPanel(equinoctial, left),
    normalityPanel(keplerian, right),
  ]);
  return renderFigure({ title, panels: lettered(panels), panelHeight: 280 });
}

/** Figures 6 and 9: a panel for each epoch, by its title. */
export function stretchFigure(title: string, epochs: Readonly<Record<string, Samples>>): string {
  const panels = Object.entries(epochs).map(([when, samples]) => ({
    ...binnedPanel(samples, L, p),
    title: when,
  }));
  return renderFigure({ title, panels: lettered(panels) });
}
