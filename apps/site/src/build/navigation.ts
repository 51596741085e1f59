import type { DefaultTheme } from 'vitepress';
import type { Page } from './pages.js';

type Item = DefaultTheme.SidebarItem;

function page(text: string, name: string, ...items: Item[]): Item {
  return { text, link: `/${name}`, ...(items.length > 0 && { items }) };
}

function redone(authors: string, name: string): Item {
  return page(`${authors}, redone`, `papers/${name}`);
}

// The reference is not a VitePress page, so its router must let the link go.
const REFERENCE = { text: 'API reference', link: '/reference/index.html', target: '_self' };

const SECTIONS: Item[] = [
  {
    text: 'Start',
    items: [
      page('Getting started', 'getting-started'),
      page('Installing', 'installing'),
      page('Overview and limits', 'overview'),
      page('Which method for which sensor', 'methods'),
      page('Bounds, confidence and weak', 'uncertainty'),
      page('Playground', 'playground'),
    ],
  },
  {
    text: 'Use',
    items: [
      page('The command line', 'command-line'),
      page('Input formats', 'formats'),
      page('Results and orbit files', 'results'),
      page('The HTML report', 'report'),
      page('Example files', 'examples'),
      page('Conventions', 'conventions'),
      page('Dynamics', 'dynamics'),
      page('Densities and propagation', 'densities'),
    ],
  },
  {
    text: 'Methods',
    items: [
      page('The automatic choice', 'determine'),
      page('Least squares', 'fit'),
      page('Sampling', 'sampling', redone('Tao et al.', 'tao-2020')),
      page(
        'Gauss and Lambert',
        'methods#methods-of-six-measurements',
        redone('Armellin and Di Lizia', 'armellin-di-lizia'),
      ),
      page('DAIOD', 'daiod', redone('Losacco et al.', 'losacco-2022')),
      page('One radar observation', 'kinematic', redone('Zhang et al.', 'zhang-2020')),
      page('Classical methods', 'classical'),
      page('Rerunning the papers', 'apps/papers'),
    ],
  },
  {
    text: 'Differential algebra',
    items: [
      page('Tutorial', 'da-tutorial'),
      page('Bounds and splitting', 'da-bounds-and-splitting'),
      page('Coming from DACE', 'dace-names'),
    ],
  },
  {
    text: 'Project',
    items: [
      page('Benchmarks', 'benchmarks'),
      page('Architecture', 'architecture'),
      page('Adding a method', 'adding-a-method'),
    ],
  },
];

export const TOP_BAR: DefaultTheme.NavItem[] = [
  { text: 'Manual', link: '/getting-started' },
  { text: 'Playground', link: '/playground' },
  REFERENCE,
];

/** The sections above, the packages, and any page that they do not list, so that none is out of reach. */
export function sidebarOf(pages: readonly Page[]): Item[] {
  const linksOf = ({ link, items = [] }: Item): (string | undefined)[] => [link, ...items.flatMap(linksOf)];
  const listed = new Set(['/index', ...SECTIONS.flatMap(linksOf)]);
  const rest = pages
    .map(({ title, target }) => page(title, target.replace(/\.md$/, '')))
    .filter(({ link }) => !listed.has(link));
  const isPackage = ({ link = '' }: Item): boolean => link.startsWith('/packages/');
  const others = rest.filter((item) => !isPackage(item));
  return [
    ...SECTIONS,
    { text: 'Packages', collapsed: true, items: [REFERENCE, ...rest.filter(isPackage)] },
    ...(others.length > 0 ? [{ text: 'More', collapsed: true, items: others }] : []),
  ];
}
