import { readdirSync } from 'node:fs';
import { Converter, JSX, ReflectionKind } from 'typedoc';

/** All packages share one program, which is quick, but names each module after its folder. */
function namePackages(app) {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (_, reflection) => {
    if (reflection.kindOf(ReflectionKind.Module)) reflection.name = `@iod/${reflection.name.split('/')[0]}`;
  });
}

function linkToManual(app) {
  app.renderer.hooks.on('sidebar.begin', ({ relativeURL }) =>
    JSX.createElement(
      'p',
      null,
      JSX.createElement('a', { href: relativeURL('../getting-started.html') }, '← The manual'),
    ),
  );
}

/** @type {import('typedoc').TypeDocOptions} */
export default {
  name: 'iod reference',
  entryPoints: ['packages/*/src/index.ts'],
  tsconfig: 'apps/site/tsconfig.reference.json',
  out: 'apps/site/.staging/reference',
  plugin: [namePackages, linkToManual],
  readme: 'none',
  // `pnpm typecheck` does that.
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  excludeProtected: true,
  hideGenerator: true,
  githubPages: false,
  validation: { notExported: true, notDocumented: true, invalidLink: true },
  // Without this, only the root package would be checked, and it exports nothing.
  packagesRequiringDocumentation: readdirSync(new URL('packages', import.meta.url)).map(
    (name) => `@iod/${name}`,
  ),
  requiredToBeDocumented: [
    'Module',
    'Class',
    'Interface',
    'TypeAlias',
    'Function',
    'Variable',
    'Enum',
    'Method',
    'Accessor',
  ],
  treatWarningsAsErrors: true,
  logLevel: 'Warn',
};
