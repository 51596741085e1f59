/** Pages link to each other by their places in the repository, so that they can be read there too. */
import { cpSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { MarkdownRenderer } from 'vitepress';
import { REPOSITORY, type Page } from './pages.js';

type Token = ReturnType<MarkdownRenderer['parse']>[number];

const NOT_RELATIVE = /^([a-z][a-z+.-]*:|\/|#)/i;

/** Points the links of pages at the site's own copies. */
export class RepositoryLinks {
  readonly #pages: readonly Page[];
  readonly #staged: string;

  /** `staged` is the folder of the pages' copies, where linked figures and examples go too. */
  constructor(pages: readonly Page[], staged: string) {
    this.#staged = staged;
    this.#pages = pages;
  }

  install(markdown: MarkdownRenderer): void {
    markdown.core.ruler.push('repository-links', ({ tokens, env }) => {
      const page = this.#pages.find(({ target }) => target === env.relativePath);
      if (page) for (const token of tokens.flatMap(({ children }) => children ?? [])) this.#move(token, page);
    });
  }

  #move(token: Token, page: Page): void {
    const attribute = token.type === 'image' ? 'src' : 'href';
    const link = token.attrGet(attribute);
    if (!link || NOT_RELATIVE.test(link)) return;
    const [path, anchor] = decodeURI(link).split('#');
    const source = posix.join(posix.dirname(page.source), path);
    const fromPage = (target: string): string => `./${posix.relative(posix.dirname(page.target), target)}`;
    const linked = this.#pages.find((other) =>
      [source, posix.join(source, 'README.md')].includes(other.source),
    );
    if (linked) return token.attrSet(attribute, fromPage(linked.target) + (anchor ? `#${anchor}` : ''));
    token.attrSet(attribute, fromPage(`files/${source}`));
    if (token.type !== 'image') token.attrSet('download', '');
    // What is missing or outside the repository stays a dead link.
    const file = join(REPOSITORY, source);
    if (source.startsWith('..') || !statSync(file, { throwIfNoEntry: false })?.isFile()) return;
    // Vite bundles images from beside the pages, and copies the public folder as it is.
    cpSync(file, join(this.#staged, token.type === 'image' ? '' : 'public', 'files', source));
  }
}
