import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url)).replaceAll('\\', '/');
const sharedSuites = '{packages,apps}/*/src/**/*.shared.test.ts';
const packSuites = 'apps/pack/src/*.test.ts';
export const BROWSER_SUITES = 'apps/site/src/**/*.browser.test.ts';

export default defineConfig({
  // Tests import packages by name and get their source, so they need no build.
  resolve: {
    alias: [
      { find: /^@iod\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@iod\/([a-z]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
    ],
  },
  test: {
    // A guard against hangs only: speed is shown by the benchmarks.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    // Loading and optimising the solvers anew for each file would add half to the time.
    isolate: false,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{packages,apps}/*/src/**/*.test.ts'],
          exclude: [sharedSuites, packSuites, BROWSER_SUITES],
        },
      },
      { extends: true, test: { name: 'shared', include: [sharedSuites] } },
      { extends: true, test: { name: 'pack', include: [packSuites] } },
    ],
  },
});
