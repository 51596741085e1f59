import { join } from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';
import { ROOT } from '../../testing/run.js';
import { agrees } from './printed.js';

const IMPORT = /^import (type )?\{([^}]*)\} from ('[^']+');$/gm;
const CLAIM = /console\.log\((.*)\); \/\/ (.*)/g;
const ROUGH = /\babout (?=[[\d-])/;
const AsyncFunction = (async () => {}).constructor;

/** A page's blocks as one module. Each lies in the scope of the last, so it may use its names or take them anew. */
export function moduleOf(blocks: readonly string[]): string {
  const imports = [...blocks.join('\n').matchAll(IMPORT)].flatMap(([, type = '', names, from]) =>
    names.split(',').flatMap((name) => (name.trim() ? `import { ${type}${name.trim()} } from ${from};` : [])),
  );
  const bodies = blocks.map((block) => `{\n${block.replace(IMPORT, '')}`);
  return [...new Set(imports), ...bodies, '}'.repeat(blocks.length), 'export {};'].join('\n');
}

/** The faults that strict TypeScript finds in these modules, by their names. */
export function typeFaults(modules: ReadonlyMap<string, string>): string[] {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, ROOT);
  const sources = new Map(
    [...modules].map(([name, code]) => [`${join(ROOT, name).replaceAll('\\', '/')}.mts`, code]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  return [...sources.keys()].flatMap((path) => {
    const file = program.getSourceFile(path)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      (fault) => {
        const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(fault.start ?? 0).line];
        return `${path}: ${line.trim()}\n${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`;
      },
    );
  });
}

const show = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(show).join(', ')}]` : String(value);

/** Runs a module, and checks each `console.log` against the comment after it. */
export async function runModule(source: string): Promise<void> {
  const claims: string[] = [];
  const marked = source.replace(
    CLAIM,
    (_, values, claim) => `printed(${claims.push(claim) - 1}, ${values});`,
  );
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(marked, { compilerOptions });

  const libraries = new Map<string, unknown>();
  for (const [, , , quoted] of source.matchAll(IMPORT)) {
    const name = quoted.slice(1, -1);
    expect(name).not.toMatch(/\/internal$/);
    libraries.set(name, await import(/* @vite-ignore */ name));
  }
  const outputs = claims.map(() => 'nothing');
  await AsyncFunction(
    'require',
    'exports',
    'console',
    'printed',
    outputText,
  )(
    (name: string) => libraries.get(name),
    {},
    { log: () => {}, warn: () => {}, error: expect.fail },
    (n: number, ...values: unknown[]) => (outputs[n] = values.map(show).join(' ')),
  );
  const wrong = claims.flatMap((claim, n) =>
    agrees(outputs[n], claim.replace(ROUGH, ''), ROUGH.test(claim)) ? [] : `${outputs[n]}, not ${claim}`,
  );
  expect(wrong).toEqual([]);
}
