import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { findDeadLinks } from './dead-links.js';
import { sidebarOf, TOP_BAR } from './navigation.js';
import { findPages, REPOSITORY, stagePages, STAGING } from './pages.js';
import { buildReference } from './reference.js';
import { RepositoryLinks } from './repository-links.js';

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><circle cx="16" cy="16" r="6" fill="#0072b2"/>' +
  '<ellipse cx="16" cy="16" rx="15" ry="8" fill="none" stroke="#e69f00" stroke-width="2.5" transform="rotate(-30 16 16)"/></svg>';

const staged = join(STAGING, 'pages');
const pages = findPages();
const links = new RepositoryLinks(pages, staged);
stagePages(pages, staged);
const isReferenceClean = buildReference(join(STAGING, 'reference'));

export default defineConfig({
  title: 'iod',
  description: 'Initial orbit determination with nonlinear uncertainty',
  lang: 'en-GB',
  head: [['link', { rel: 'icon', href: `data:image/svg+xml,${encodeURIComponent(ICON)}` }]],
  srcDir: staged,
  cacheDir: join(STAGING, 'cache'),
  outDir: 'dist',
  // The check below is stricter: it sees anchors, the navigation and the reference too.
  ignoreDeadLinks: true,
  markdown: {
    // GitHub's anchors, so that one link serves in both places.
    anchor: { slugify: (heading) => slug(heading) },
    // Braces are plain text in these pages.
    attrs: { disable: true },
    config: (markdown) => links.install(markdown),
  },
  vite: {
    // The playground runs the packages' source, so the site needs no other build first.
    resolve: {
      alias: [
        { find: /^@iod\/([a-z]+)$/, replacement: join(REPOSITORY, 'packages/$1/src/index.ts') },
        { find: /^@iod\/([a-z]+)\/internal$/, replacement: join(REPOSITORY, 'packages/$1/src/internal.ts') },
      ],
    },
    esbuild: { jsx: 'automatic', jsxImportSource: 'vue' },
    worker: { format: 'es' },
    build: { target: 'es2022', chunkSizeWarningLimit: 2000, assetsInlineLimit: 0 },
  },
  themeConfig: { nav: TOP_BAR, sidebar: sidebarOf(pages), outline: [2, 3], search: { provider: 'local' } },
  async buildEnd({ outDir, site }) {
    const faults = (await isReferenceClean) ? [] : ['TypeDoc printed the warnings above'];
    cpSync(join(STAGING, 'reference'), join(outDir, 'reference'), { recursive: true });
    faults.push(...findDeadLinks(outDir, site.base));
    if (faults.length > 0) throw new Error(`The site has faults:\n  ${faults.join('\n  ')}`);
  },
});
