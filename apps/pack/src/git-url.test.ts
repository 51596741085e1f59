import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { it } from 'vitest';
import { emptyProject, expectWorkingCommand, npmInstall, ROOT, run } from './testing/outside.js';

const [repository, project] = [emptyProject(), emptyProject()];

/** The checkout as one commit, so that changes are tested before they are committed. */
async function commitCopy() {
  const listed = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0'))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  const git = (...args: string[]) =>
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=', ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--no-gpg-sign', '--message', 'A copy');
}

it('npm installs a working iod from the git URL', async () => {
  await commitCopy();
  await npmInstall(project, `git+${pathToFileURL(repository)}`);
  await expectWorkingCommand(project);
});
