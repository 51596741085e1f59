import type { SolveOptions } from '@iod/solvers';
import type { Command } from 'commander';
import { UsageError } from '../../exit.js';
import { METHODS } from './index.js';
import type { FlagGroup, Method } from './method.js';

const GROUPS = [...new Set(METHODS.flatMap(({ flags = [] }) => flags))];

function takersOf(group: FlagGroup): string[] {
  return METHODS.filter(({ flags }) => flags?.includes(group)).map(({ name }) => name);
}

/** Those of the group's flags that were given, as they are typed. */
function givenIn({ options }: FlagGroup, flags: object): string {
  const isGiven = (key: string, isNegated: boolean): boolean =>
    isNegated ? Reflect.get(flags, key) === false : Reflect.get(flags, key) !== undefined;
  const given = options.filter((option) => isGiven(option.attributeName(), option.negate));
  return given.map(({ long }) => long).join(', ');
}

export function addMethodFlags(command: Command): void {
  for (const group of GROUPS) {
    const heading = `${group.title} (${takersOf(group).join(', ')}):`;
    for (const option of group.options) command.addOption(option.helpGroup(heading));
  }
}

/** The one method that takes some of these flags, if the default does not: `--regress` means DAIOD. */
export function impliedMethod(usual: Method, flags: object): string {
  const foreign = GROUPS.find((group) => givenIn(group, flags) && !usual.flags?.includes(group));
  const takers = foreign ? takersOf(foreign) : [];
  return takers.length === 1 ? takers[0] : usual.name;
}

/** Throws if the method would ignore a flag, or its flags do not go together. */
export function checkMethodFlags(method: Method, flags: object): void {
  for (const group of GROUPS) {
    const given = givenIn(group, flags);
    if (!given) continue;
    if (!method.flags?.includes(group)) {
      const takers = takersOf(group).join(' or ');
      throw new UsageError(`${given} needs --method ${takers}, and the method is ${method.name}`);
    }
    group.check?.(flags as never);
  }
}

/** The options of every method, and those of this method's own flags. */
export function withMethodOptions(base: SolveOptions, method: Method, flags: object): SolveOptions {
  return (method.flags ?? []).reduce(
    (options, group) => ({ ...options, ...group.optionsOf(flags as never, options) }),
    base,
  );
}
