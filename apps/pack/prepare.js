// The root's `prepare` script. npm runs it to install the repository from a git URL, and it builds `iod`.
import { execSync } from 'node:child_process';
import process from 'node:process';

const {
  npm_config_global: global,
  npm_config_install_links: installLinks,
  _PACOTE_NO_PREPARE_: gitUrl,
} = process.env;
if (gitUrl && global === 'true' && installLinks !== 'true') {
  process.stderr.write(
    'iod: add --install-links, or npm links the command to a clone that it then deletes.\n',
  );
  process.exit(1);
}

// pnpm runs it after every install of the workspace, which has its own commands for building.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  // pnpm reads npm's settings, and would take `--global` or `--omit=dev` to be meant for itself.
  const isInherited = (name) =>
    !/^(npm_config_(global|location|prefix|omit|production)|node_env)$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name)));
  const pnpm = (command) => execSync(`npx --yes pnpm@10 ${command}`, { env, stdio: 'inherit' });
  pnpm('install --frozen-lockfile --config.confirmModulesPurge=false --filter @iod/cli...');
  pnpm('--config.verifyDepsBeforeRun=false --filter @iod/cli build');
}
