import { existsSync } from 'node:fs';
import path from 'node:path';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

const onPath = (commands: string[]) =>
  commands.flatMap((command) =>
    (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, command)),
  );

/** WORKBENCH_FIREFOX, else the machine's own, if it has one. */
export const findFirefox = () =>
  process.env.WORKBENCH_FIREFOX ??
  [
    ...onPath(['firefox-esr', 'firefox']),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    path.join(process.env.PROGRAMFILES ?? '/', 'Mozilla Firefox/firefox.exe'),
  ].find((candidate) => existsSync(candidate));

/** WORKBENCH_BROWSER, else the machine's own browser, else on Linux the one from npm. Nothing is downloaded. */
export async function findBrowser() {
  const { WORKBENCH_BROWSER, PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (WORKBENCH_BROWSER) return WORKBENCH_BROWSER;
  const installed = [
    ...onPath(COMMANDS),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...[PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap((root) =>
      root ? WINDOWS_APPS.map((app) => path.join(root, app)) : [],
    ),
  ].find((candidate) => existsSync(candidate));
  if (installed) return installed;
  if (process.platform !== 'linux')
    throw new Error('Install Chrome, Chromium or Edge, or name one in WORKBENCH_BROWSER.');

  // The package only unpacks the system libraries that it ships, which a bare machine lacks, when it sees this.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return chromium.executablePath();
}
