import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { deserialize, serialize } from 'node:v8';

/** Runs a module in a new process, which reads `input` and writes its answer, both serialised. */
export function inNewProcess<Answer>(module: URL, input: unknown): Answer {
  const options = { input: serialize(input), maxBuffer: 2 ** 28 };
  return deserialize(execFileSync(process.execPath, [fileURLToPath(module)], options)) as Answer;
}
