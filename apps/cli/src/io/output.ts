import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '../exit.js';
import { STANDARD_STREAM } from './input.js';
import { errorCode, fileError } from './system-error.js';

/** Where results go. */
export interface Output {
  /** Resolves to false once nobody is reading. */
  write(text: string): Promise<boolean>;
  /** Makes what was written take effect. */
  commit(): void;
  /** Releases everything. Without a commit, a file stays as it was. */
  close(): void;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const standardOutput: Output = {
  write: (text) =>
    new Promise((done, fail) => {
      process.stdout.write(text, (error) => {
        if (!error || errorCode(error) === 'EPIPE') done(!error);
        else fail(fileError('write the results', error));
      });
    }),
  commit: () => undefined,
  close: () => undefined,
};

function writing<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
}

/** A device or a named pipe cannot be replaced, so it is written to as it is. */
function directOutput(path: string, descriptor: number): Output {
  return {
    async write(text) {
      try {
        fs.writeFileSync(descriptor, text);
        return true;
      } catch (error) {
        if (errorCode(error) === 'EPIPE') return false;
        throw fileError(`write ${path}`, error);
      }
    },
    commit: () => undefined,
    close: () => fs.closeSync(descriptor),
  };
}

/** The file that a path names, through symbolic links, even if it does not exist yet. */
function finalTarget(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return finalTarget(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** Writes beside the target and renames at the end, so the target is always whole: the old one or the new. */
function replacingOutput(path: string, existing?: fs.Stats): Output {
  const target = finalTarget(path);
  // A rename would replace even a file that its owner has protected.
  if (existing) fs.accessSync(target, fs.constants.W_OK);
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`);
  const descriptor = fs.openSync(draft, 'wx');
  if (existing) fs.fchmodSync(descriptor, existing.mode & 0o777);
  const direct = directOutput(path, descriptor);
  let isOpen = true;

  function release(): void {
    if (isOpen) direct.close();
    isOpen = false;
  }
  function close(): void {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    release();
    fs.rmSync(draft, { force: true });
  }
  function stop(signal: NodeJS.Signals): void {
    close();
    process.kill(process.pid, signal);
  }
  function commit(): void {
    fs.fsyncSync(descriptor);
    release();
    fs.renameSync(draft, target);
  }

  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  return { write: direct.write, commit: () => writing(path, commit), close };
}

function isSameFile(path: string, { dev, ino }: fs.Stats): boolean {
  if (path !== STANDARD_STREAM && !fs.existsSync(path)) return false;
  const other = path === STANDARD_STREAM ? fs.fstatSync(0) : fs.statSync(path);
  return other.dev === dev && other.ino === ino;
}

/** Opens the file at `path`, or standard output. It refuses to replace any of the `inputs`. */
export function openOutput(path: string = STANDARD_STREAM, inputs: readonly string[] = []): Output {
  if (path === STANDARD_STREAM) return standardOutput;
  return writing(path, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return directOutput(path, fs.openSync(path, 'w'));
    if (existing && inputs.some((input) => isSameFile(input, existing))) {
      throw new UsageError(`the output ${path} is also an input; choose another name`);
    }
    return replacingOutput(path, existing);
  });
}
