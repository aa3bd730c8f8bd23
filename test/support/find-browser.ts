import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import playwright from 'playwright-core';
import { ROOT } from './files.ts';
import { downloadWithPlaywright, installWithApt, succeeds, unpackFromApt } from './install-browser.ts';
import { candidatesOnPath } from './on-path.ts';

/** `places` are where macOS and Windows have it, off the PATH. `unpacked` is where Debian's packages do. */
const BROWSERS = {
  chromium: {
    title: 'Chrome or Chromium',
    variable: 'CHROME_PATH',
    // The shell comes first because it has no windows of its own to set up for each test.
    names: [
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome',
    ],
    places: ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', 'Google/Chrome/Application/chrome.exe'],
    packages: [
      ['chromium-headless-shell', 'fonts-liberation'],
      ['chromium', 'fonts-liberation'],
    ],
    unpacked: ['usr/lib/chromium/chromium-headless-shell', 'usr/lib/chromium/chromium'],
  },
  firefox: {
    title: 'Firefox',
    variable: 'FIREFOX_PATH',
    names: ['firefox-esr', 'firefox'],
    places: ['/Applications/Firefox.app/Contents/MacOS/firefox', 'Mozilla Firefox/firefox.exe'],
    // It has no software WebGL of its own, so it needs Mesa's.
    packages: [['firefox-esr', 'libegl1', 'libgl1', 'libgl1-mesa-dri', 'libpci3', 'fonts-liberation']],
    unpacked: ['usr/lib/firefox-esr/firefox-esr'],
  },
};

/** What the search asks of the machine besides its environment. */
const MACHINE = {
  isRoot: process.getuid?.() === 0,
  run: succeeds,
  // Ubuntu's "chromium-browser" may be a stub that only says to install a snap.
  works: (path) => existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0),
  cache: join(ROOT, 'node_modules/.cache/browsers'),
  placeOf: (path) => (path.startsWith('/') ? path : join(process.env.ProgramFiles ?? '/', path)),
  downloadedPath: (name) => playwright[name].executablePath(),
  download: downloadWithPlaywright,
};

/** Returns the path of `chromium` or `firefox`, installing it if it must. Without it, its tests fail. */
export function findBrowser(name = 'chromium', env = process.env, machine = MACHINE) {
  const { title, variable, names, places, packages, unpacked } = BROWSERS[name];
  if (env[variable]) {
    if (machine.works(env[variable])) return env[variable];
    throw new Error(`${variable} is "${env[variable]}", which is not a browser that starts. Correct it, or unset it.`);
  }
  const folder = join(machine.cache, name);
  const candidates = [
    ...candidatesOnPath(names, env),
    ...places.map(machine.placeOf),
    join(folder, 'start'),
    machine.downloadedPath(name),
  ];
  const steps = [
    () => {},
    () => {
      console.log(`There is no ${title} here, so it is being installed for the tests.`);
      installWithApt(packages, env, machine);
    },
    () => unpackFromApt(packages, unpacked, folder, env, machine),
    () => machine.download(name),
  ];
  for (const step of steps) {
    step();
    const found = candidates.find(machine.works);
    if (found) return found;
  }
  throw new Error(`The tests could not install a browser. Install ${title}, and put it on PATH or in ${variable}.`);
}

/** The path of each program, from one of these packages if it is missing. They are for Linux, and need root. */
export function findPrograms(names, packages, env = process.env) {
  const find = () => names.map((name) => candidatesOnPath([name], env).find(existsSync));
  if (!find().every(Boolean)) installWithApt([packages], env, MACHINE);
  if (find().every(Boolean)) return find();
  throw new Error(`These tests need ${names.join(' and ')}. Run "sudo apt-get install ${packages.join(' ')}".`);
}
