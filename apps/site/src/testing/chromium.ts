import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** The browser that `CHROMIUM` names, or else the first on the PATH. Nothing is ever downloaded. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM || onPath.find((path) => existsSync(path));
}

export function launchOptions() {
  const executablePath = findChromium();
  if (!executablePath || !existsSync(executablePath))
    throw new Error('The browser suite needs Chromium: put it on the PATH, or set CHROMIUM to its path.');
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
