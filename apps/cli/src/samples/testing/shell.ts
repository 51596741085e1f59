import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { iod, ROOT } from '../../testing/run.js';

const SCRIPTS = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).scripts;
/** They need a network or a checkout of their own. `pnpm test:pack` installs in each of these ways. */
const INSTALLING = /^(npm (install|pack)|pnpm (install|pack)|git clone|cd)( |$)/;

/** The words of each command. Of the shell's syntax, samples may use comments, `\`, `&&`, quotes and variables. */
function commandsIn(script: string): string[][] {
  const variables = new Map<string, string>();
  return script
    .replaceAll('\\\n', ' ')
    .replace(/(^| )#.*/gm, '')
    .split(/\n|&&/)
    .flatMap((line) => {
      const [, name, value] = /^(\w+)="(.*)"$/.exec(line.trim()) ?? [];
      if (name) variables.set(name, value);
      const expanded = line.replace(/\$(\w+)/g, (text, used) => variables.get(used) ?? text);
      const words = expanded
        .match(/"[^"]*"|'[^']*'|\S+/g)
        ?.map((word) => word.replace(/^(["'])(.*)\1$/, '$2'));
      return name || !words ? [] : [words];
    });
}

async function run(words: string[]): Promise<string> {
  const [program, ...args] = words;
  const command = words.join(' ');
  if (program === 'npx') return run([args[0].replace(/@\d+$/, ''), ...args.slice(1)]);
  if (program === 'iod') {
    const { status, stdout, stderr } = await iod(...args);
    expect(status, `${command}\n${stderr}`).toBe(0);
    return stdout;
  }
  if (INSTALLING.test(command)) return '';
  if (program !== 'pnpm') throw new Error(`No test runs "${command}"`);

  // A script that starts the program is run. The others are the checks and campaigns, which have their own tests.
  const [name, ...rest] = args;
  expect(Object.keys(SCRIPTS), command).toContain(name);
  const [, flags] = SCRIPTS[name].split('node apps/cli/dist/main.js');
  return flags === undefined ? '' : run([...commandsIn(`iod ${flags}`)[0], ...rest]);
}

/** Runs a page's commands in the current folder, and returns what they printed. */
export async function runCommands(blocks: readonly string[]): Promise<string> {
  let printed = '';
  for (const words of commandsIn(blocks.join('\n'))) printed += await run(words);
  return printed;
}
