import { accessSync, constants, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from './paper.js';
import { UsageError } from './usage.js';

function writingTo(folder: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new UsageError(`cannot write to ${folder}: ${message}`) : error;
  }
}

/** Makes the folder, so that a wrong one is reported before the work and not after it. */
export function prepareFolder(folder: string): void {
  writingTo(folder, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });
}

/** Writes every file aside before it replaces any, so each is always whole: the old one or the new. */
export function writeFiles(folder: string, files: Files): void {
  writingTo(folder, () => {
    const drafts = mkdtempSync(join(folder, '.drafts-'));
    try {
      for (const [name, text] of Object.entries(files))
        writeFileSync(join(drafts, name), text, { flush: true });
      for (const name of Object.keys(files)) renameSync(join(drafts, name), join(folder, name));
    } finally {
      rmSync(drafts, { recursive: true });
    }
  });
}
