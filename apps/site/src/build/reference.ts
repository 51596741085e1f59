import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { REPOSITORY } from './pages.js';

/** Runs TypeDoc beside the rest of the build. It prints its own warnings; the result says if there were none. */
export async function buildReference(folder: string): Promise<boolean> {
  const typedoc = join(REPOSITORY, 'node_modules/typedoc/bin/typedoc');
  const child = spawn(process.execPath, [typedoc, '--out', folder], { cwd: REPOSITORY, stdio: 'inherit' });
  const [status] = await once(child, 'exit');
  return status === 0;
}
