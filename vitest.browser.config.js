import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './apps/site/src/testing/chromium.ts';
import node, { BROWSER_SUITES } from './vitest.config.js';

/** The engine's own test files in Chromium, where the kernels must turn out to be `backend`. */
function engine(name, backend, testerHtmlPath) {
  return {
    extends: true,
    test: {
      name,
      include: ['packages/da/src/**/*.test.ts'],
      // These read files.
      exclude: ['**/*.shared.test.ts', '**/dace-names.test.ts'],
      provide: { backend },
      setupFiles: ['apps/site/src/testing/engine-setup.ts'],
      browser: {
        enabled: true,
        headless: true,
        provider: playwright({ launchOptions: launchOptions() }),
        instances: [{ browser: 'chromium' }],
        api: { host: '127.0.0.1' },
        screenshotFailures: false,
        fileParallelism: false,
        testerHtmlPath,
      },
    },
  };
}

export default defineConfig({
  ...node,
  // Found late, these would reload the page in the middle of a test.
  optimizeDeps: { include: ['fast-check', 'seedrandom'] },
  test: {
    ...node.test,
    projects: [
      { extends: true, test: { name: 'pages', include: [BROWSER_SUITES] } },
      engine('engine', 'wasm'),
      engine('engine-no-wasm', 'reference', 'apps/site/src/testing/no-wasm.html'),
    ],
  },
});
