import { createHash } from 'node:crypto';

/** The first 64 bits of SHA-256, in hexadecimal: enough to notice that an input has changed. */
export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}
