// Controls, line separators and the marks that reverse the direction of text.
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;
const LONGEST_QUOTE = 60;
const LONGEST_LIST = 8;

/** Text that is safe on a terminal: each control character becomes its escape, such as `\u001b`. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A user's text as a message shows it: in quotes, printable and short. */
export function quote(text: string): string {
  return `"${printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text)}"`;
}

/** The first few items, and a count of the rest. */
export function shortList(items: readonly (string | number)[]): string {
  const shown = items.slice(0, LONGEST_LIST).join(', ');
  return items.length > LONGEST_LIST ? `${shown} and ${items.length - LONGEST_LIST} more` : shown;
}
