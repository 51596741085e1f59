import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'rolldown';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));

/** The licence of a bundled library asks for its text to travel with the copy. */
const licences = {
  name: 'licences',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap((file) => file.moduleIds ?? []);
    const folders = modules.map((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0]);
    const source = [...new Set(folders.filter(Boolean))].sort().map(noticeOf).join('\n\n');
    // pnpm would take a file named for a licence to be our own, and leave that out of the tarball.
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source });
  },
};

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const inReadme = () => /^LICENSE[^]*/m.exec(read('README.md'))?.[0];
  const text = (file ? read(file) : (inReadme() ?? `By ${author?.name ?? author}.`)).trim();
  return `=== ${name} ${version} (${license}) ===\n\n${text}\n`;
}

export default defineConfig({
  input: ['src/main.ts', 'src/batch/worker.ts'],
  platform: 'node',
  // It starts its workers from files of its own.
  external: ['piscina'],
  // From the packages' source, so that the command needs no other build and its maps lead to TypeScript.
  plugins: [
    {
      name: 'workspace-source',
      resolveId(id) {
        const [, name, door = 'index'] = /^@iod\/([a-z]+)(?:\/(internal))?$/.exec(id) ?? [];
        return name && join(packages, name, 'src', `${door}.ts`);
      },
    },
    licences,
  ],
  output: { dir: 'dist', cleanDir: true, sourcemap: true },
});
