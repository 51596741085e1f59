import { createRequire } from 'node:module';

/** The program's version. */
export const VERSION: string = createRequire(import.meta.url)('../package.json').version;
