/** Which files of the repository are pages of the site, and where each goes. */
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../../../..', import.meta.url));
export const STAGING = join(REPOSITORY, 'apps/site/.staging');

/** A Markdown file. Both paths use forward slashes. */
export interface Page {
  /** From the root of the repository. */
  readonly source: string;
  /** From the root of the site, still ending in `.md`. */
  readonly target: string;
  readonly title: string;
}

/** All of docs/, and the READMEs. */
export function findPages(): Page[] {
  const docs = readdirSync(join(REPOSITORY, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => name.replaceAll('\\', '/'))
    .map((name) => [`docs/${name}`, name]);
  const readmes = ['packages', 'apps']
    .flatMap((group) => readdirSync(join(REPOSITORY, group)).map((name) => `${group}/${name}`))
    .concat('examples')
    .map((folder) => [`${folder}/README.md`, `${folder}.md`]);
  return [['README.md', 'overview.md'], ...docs, ...readmes]
    .filter(([source]) => existsSync(join(REPOSITORY, source)))
    .map(([source, target]) => {
      const heading = /^# (.+)/m.exec(readFileSync(join(REPOSITORY, source), 'utf8'));
      return { source, target, title: heading?.[1] ?? posix.basename(target, '.md') };
    });
}

/** Copies the pages into one folder, from which VitePress reads them. */
export function stagePages(pages: readonly Page[], folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  for (const { source, target } of pages) cpSync(join(REPOSITORY, source), join(folder, target));
}
