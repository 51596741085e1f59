import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { UsageError } from '../exit.js';
import { STANDARD_STREAM } from './input.js';
import { onInterrupt } from './interrupt.js';
import { clearStatus, tell } from './messages.js';
import { errorCode, fileError } from './system-error.js';

/** Where results go. */
export interface Output {
  /** Whether a commit would replace what a file now holds. */
  readonly isReplacing?: boolean;
  /** Resolves to false once nobody is reading. An interrupt leaves each text whole or absent. */
  write(text: string): Promise<boolean>;
  /** From now on, what is written outlives an interrupt, at `partialPath`. Only a file can do this. */
  keep?(): void;
  /** Makes what was written take effect. */
  commit(): void;
  /** Releases everything. Without a commit, a file stays as it was. */
  close(): void;
}

/** How long an interrupt waits for a slow reader to take the rest of a line. */
const PATIENCE_MS = 3000;

function standardOutput(): Output {
  let written: Promise<unknown> = Promise.resolve();
  let isStopping = false;
  let cancel: (() => void) | undefined;
  function finishLine(): Promise<unknown> {
    isStopping = true;
    return Promise.race([written.catch(() => undefined), setTimeout(PATIENCE_MS)]);
  }
  return {
    write(text) {
      if (isStopping) return new Promise(() => undefined);
      // A caught interrupt waits for this thread, so it is caught only when it must be.
      if (process.stdout.isTTY) clearStatus();
      else cancel ??= onInterrupt(finishLine);
      return (written = new Promise<boolean>((done, fail) => {
        process.stdout.write(text, (error) => {
          if (!error || errorCode(error) === 'EPIPE') done(!error);
          else fail(fileError('write the results', error));
        });
      }));
    },
    commit: () => undefined,
    close: () => cancel?.(),
  };
}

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
export function finalTarget(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return finalTarget(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** Where an unfinished run leaves what it has written for this output. */
export function partialPath(path: string): string {
  return writing(path, () => `${finalTarget(path)}.partial`);
}

function isFile(path: string, { dev, ino }: fs.Stats): boolean {
  if (path !== STANDARD_STREAM && !fs.existsSync(path)) return false;
  const other = path === STANDARD_STREAM ? fs.fstatSync(0) : fs.statSync(path);
  return other.dev === dev && other.ino === ino;
}

/** Writes beside the target and renames at the end, so the target is always whole: the old one or the new. */
function replacingOutput(path: string, existing?: fs.Stats): Output {
  const [target, partial] = [finalTarget(path), partialPath(path)];
  // A rename would replace even a file that its owner has protected.
  if (existing) fs.accessSync(target, fs.constants.W_OK);
  let draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`);
  const descriptor = fs.openSync(draft, 'wx');
  if (existing) fs.fchmodSync(descriptor, existing.mode & 0o777);
  const identity = fs.fstatSync(descriptor);
  const direct = directOutput(path, descriptor);
  const cancel = onInterrupt(close);
  let [isOpen, size] = [true, 0];

  async function write(text: string): Promise<boolean> {
    await direct.write(text).catch((error) => {
      // A full disk may have taken half a line.
      fs.ftruncateSync(descriptor, size);
      throw error;
    });
    size += Buffer.byteLength(text);
    return true;
  }
  function keep(): void {
    if (draft !== partial) fs.renameSync(draft, partial);
    draft = partial;
  }
  function release(): void {
    if (isOpen) direct.close();
    isOpen = false;
  }
  function close(): void {
    cancel();
    release();
    if (draft !== partial) fs.rmSync(draft, { force: true });
    else if (isFile(partial, identity))
      tell(`stopped; the results so far are in ${partial}. To go on, repeat the command with --resume`);
  }
  function commit(): void {
    if (!isFile(draft, identity))
      throw new UsageError(`cannot write ${path}: ${draft} was removed, or taken over by another run`);
    fs.fsyncSync(descriptor);
    release();
    fs.renameSync(draft, target);
  }

  return {
    isReplacing: Boolean(existing?.size),
    write,
    keep: () => writing(partial, keep),
    commit: () => writing(path, commit),
    close,
  };
}

/** Opens an output only when it is first used, so that until then an interrupt has nothing to tidy and need not wait. */
function deferred(path: string, open: () => Output): Output {
  // A file that cannot be written must be known before any work is done.
  const trial = open();
  trial.close();
  let output: Output | undefined;
  const opened = (): Output => (output ??= writing(path, open));
  return {
    isReplacing: trial.isReplacing,
    write: async (text) => opened().write(text),
    keep: () => opened().keep?.(),
    commit: () => opened().commit(),
    close: () => output?.close(),
  };
}

/** Opens the file at `path`, or standard output. It refuses to replace any of the `inputs`. */
export function openOutput(path: string = STANDARD_STREAM, inputs: readonly string[] = []): Output {
  if (path === STANDARD_STREAM) return standardOutput();
  return writing(path, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return directOutput(path, fs.openSync(path, 'w'));
    if (existing && inputs.some((input) => isFile(input, existing))) {
      throw new UsageError(`the output ${path} is also an input; choose another name`);
    }
    return deferred(path, () => replacingOutput(path, existing));
  });
}
