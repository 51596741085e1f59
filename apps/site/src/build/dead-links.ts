import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ORIGIN = 'http://site.invalid';
const LINK = /<(a|img|script|link|iframe|source)\s(?:[^>]*?\s)?(?:href|src)="([^"]*)"/g;

/**
 * The faults in a built site that is served at `base`: links to missing files or anchors, and anything that a page
 * would load from another host. Links for the reader to follow to other hosts are not tried.
 */
export function findDeadLinks(site: string, base = '/'): string[] {
  const files = readdirSync(site, { recursive: true, encoding: 'utf8' }).map((name) =>
    name.replaceAll('\\', '/'),
  );
  const pages = new Map(
    files
      .filter((name) => name.endsWith('.html'))
      .map((name) => [name, readFileSync(join(site, name), 'utf8')]),
  );
  const anchors = new Map(files.map((name) => [base + name, anchorsOf(pages.get(name) ?? '')]));

  function faultOf(page: string, tag: string, link: string): string | undefined {
    const { origin, protocol, pathname, hash } = new URL(link, ORIGIN + base + page);
    if (origin !== ORIGIN)
      return tag === 'a' || protocol === 'data:' ? undefined : 'is loaded from another host';
    const file = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
    const known = anchors.get(file);
    if (!known) return 'leads to no file';
    const isFound = hash === '' || !file.endsWith('.html') || known.has(decodeURIComponent(hash.slice(1)));
    return isFound ? undefined : 'leads to no heading';
  }

  const faults = [...pages].flatMap(([page, html]) =>
    [...html.matchAll(LINK)].flatMap(([, tag, link]) => {
      const fault = faultOf(page, tag, link);
      return fault ? [`${page}: ${link} ${fault}`] : [];
    }),
  );
  return [...new Set(faults)];
}

function anchorsOf(html: string): Set<string> {
  return new Set([...html.matchAll(/\sid="([^"]*)"/g)].map(([, id]) => id));
}
