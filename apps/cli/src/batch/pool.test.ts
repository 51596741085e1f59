import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { scratchFile } from '../testing/run.js';
import { inWorkers } from './pool.js';

const WORKER = `export default ({ id }) => {
  if (id === 'exits') process.exit(3);
  if (id === 'crashes') return new Promise(() => setImmediate(() => { throw new Error('crash'); }));
  return { id, text: id };
};`;

async function answersFrom(worker: string, ids: string[]) {
  async function* tasks() {
    yield* ids.map((id) => ({ id }));
  }
  const answers = inWorkers(tasks(), {
    module: pathToFileURL(scratchFile('worker.mjs', worker)),
    workerData: {},
    jobs: 2,
    lost: ({ id }, error) => ({ id, text: '', error }),
  });
  const outcomes = [];
  for await (const { text, error } of answers) outcomes.push(error ?? text);
  return outcomes;
}

const lost = expect.stringContaining('the worker that had it stopped');

it('loses only the track of a worker that dies, even if all do at once', async () => {
  expect(await answersFrom(WORKER, ['a', 'b', 'exits', 'crashes', 'c', 'exits', 'd'])).toEqual([
    ...['a', 'b', lost, lost],
    ...['c', lost, 'd'],
  ]);
});

it('does not hang if no worker can start', async () => {
  expect(await answersFrom('throw new Error("no");', ['a', 'b', 'c'])).toEqual([lost, lost, lost]);
});

it('answers the last tracks when every worker has died with them waiting', async () => {
  expect(await answersFrom(WORKER, ['exits', 'exits', 'a', 'b'])).toEqual([lost, lost, 'a', 'b']);
});
