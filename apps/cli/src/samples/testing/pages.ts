import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../testing/run.js';

/** A Markdown file, with the code of its fenced blocks by their language. */
export interface Page {
  readonly path: string;
  readonly blocks: Readonly<Record<string, string[]>>;
}

const namesIn = (folder: string, recursive = false) =>
  readdirSync(join(ROOT, folder), { recursive, encoding: 'utf8' }).map((name) => `${folder}/${name}`);

/** All of docs/, and the READMEs. */
export function readPages(): Page[] {
  const folders = ['.', 'examples', ...namesIn('packages'), ...namesIn('apps')];
  return [...folders.map((folder) => join(folder, 'README.md')), ...namesIn('docs', true)]
    .filter((path) => path.endsWith('.md') && existsSync(join(ROOT, path)))
    .map((path) => {
      const text = readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
      const blocks: Record<string, string[]> = {};
      for (const [, , language, code] of text.matchAll(/^ *(```+|~~~+)([^\n]*)\n(.*?)^ *\1$/gms))
        (blocks[language] ??= []).push(code);
      return { path, blocks };
    });
}
