// A spreadsheet runs a cell that starts with = + - or @, and our reader takes # for a comment.
// An apostrophe in front keeps such a name as text, and reading takes it off again.

import { printable } from '../text/printable.js';

const NEEDS_GUARD = /^'*[=+@#-]/;

/** A name as a CSV cell. */
export function textCell(name: string): string {
  const text = printable(name.trim());
  const guarded = NEEDS_GUARD.test(text) ? `'${text}` : text;
  return /[",;]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;
}
