// The root's `prepare` script. npm runs it to install the repository from a git URL, and it builds `iod`.
import { execSync } from 'node:child_process';
import process from 'node:process';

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
