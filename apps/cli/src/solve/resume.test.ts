import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exampleText, iod, OPTICAL_FLAGS, scratchFile, scratchFolder } from '../testing/run.js';

const FLAGS = [...OPTICAL_FLAGS, '--method', 'gauss'];
const ROWS = exampleText('survey.csv').replace(/^glimpse.*\n/gm, '');
const TRACKS = ROWS.replace('\ntransfer', '\nbad,noon,HILL,1,2\ntransfer');
let whole: string | undefined;

/** A run that was cut off after `kept(lines)`, with an older file at its output. */
async function interrupted(kept: (lines: string[]) => string) {
  const [input, folder] = [scratchFile('night.csv', TRACKS), scratchFolder()];
  const out = join(folder, 'orbits.json');
  const shortened = (text: string) => text.replaceAll(input, 'night.csv');
  whole ??= shortened((await iod('solve', input, ...FLAGS, '--out', '-')).stdout);
  const partial = kept(whole.split(/(?<=\n)/));
  writeFileSync(out, 'old');
  writeFileSync(`${out}.partial`, partial);
  const files = () =>
    Object.fromEntries(
      readdirSync(folder).map((name) => [name, shortened(readFileSync(join(folder, name), 'utf8'))]),
    );
  const solve = (...flags: string[]) => iod('solve', input, ...FLAGS, '--out', out, ...flags);
  return { input, out, files, solve, untouched: { 'orbits.json': 'old', 'orbits.json.partial': partial } };
}

describe('--resume', () => {
  it.each<[string, (lines: string[]) => string]>([
    ['nothing', () => ''],
    ['a torn first line', ([first]) => first.slice(0, 5)],
    ['one line', ([first]) => first],
    ['a failure and a torn line', ([first, second, third]) => first + second + third.slice(0, 900)],
    ['every line', (lines) => lines.join('')],
  ])('ends as an unbroken run does, from %s', async (name, kept) => {
    const { out, files, solve } = await interrupted(kept);
    if (name === 'nothing') writeFileSync(out, '');
    const { status, stderr } = await solve('--resume');
    expect([status, stderr]).toEqual([1, expect.stringContaining('1 of 3 tracks failed')]);
    expect(files()).toEqual({ 'orbits.json': whole });
  });

  it('does not solve a track again, and adds new ones to a finished file', async () => {
    const { input, out, files, solve } = await interrupted(() => '');
    const marked = whole!.replace('"warnings":[', '"mark":1,"warnings":[');
    writeFileSync(out, marked);
    writeFileSync(
      input,
      TRACKS +
        ROWS.match(/^low.*\n/gm)!
          .join('')
          .replaceAll('low', 'late'),
    );
    await solve('--resume');
    expect(files()['orbits.json'].slice(0, marked.length + 15)).toBe(`${marked}{"track":"late"`);
  });

  it.each([
    [['--confidence', '0.9'], TRACKS, 'made with --confidence 0.99, and this run has --confidence 0.9'],
    [['--no-bias'], TRACKS, 'made with no --no-bias'],
    [[], TRACKS.replaceAll('low,', 'high,'), 'the inputs have track high in its place'],
    [[], TRACKS.replace(/^low.*\n/m, ''), 'other observations or sites than track low'],
    [[], TRACKS.replace(/^(bad|transfer).*\n/gm, ''), 'line 2 is of track bad, and the inputs end'],
  ])('refuses other settings or inputs, and changes no file (%#)', async (flags, text, reason) => {
    const { input, files, solve, untouched } = await interrupted(([first, second]) => first + second);
    writeFileSync(input, text);
    expect(await solve('--resume', ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(reason),
    });
    expect(files()).toEqual(untouched);
  });

  it.each<[string, (lines: string[]) => string]>([
    ['line 1 is damaged', ([first, second]) => `${first.slice(0, 50)}\n${second}`],
    ['was made by iod 0.0.1', ([first]) => first.replace(/iod [\d.]+/, 'iod 0.0.1')],
    ['holds no results', () => 'my notes'],
  ])('refuses a file whose %s', async (reason, kept) => {
    const { files, solve, untouched } = await interrupted(kept);
    expect(await solve('--resume')).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
    expect(files()).toEqual(untouched);
  });

  it('is offered to a run that starts again', async () => {
    const { files, solve } = await interrupted(([first]) => first);
    expect((await solve()).stderr).toMatch(/starting again.*--resume/);
    expect(files()).toEqual({ 'orbits.json': whole });
  });
});
