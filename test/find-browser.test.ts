import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { findBrowser } from './support/find-browser.ts';
import { candidatesOnPath } from './support/on-path.ts';

/** A machine whose whole PATH is one folder. `programs` says of each whether it starts, and apt has only `inApt`. */
function machineWith(programs, { isRoot = false, canDownload = false, inApt = '' } = {}) {
  const PATH = mkdtempSync(join(inject('scratch'), 'path-'));
  const pathOf = (name) => (name.includes('/') ? join(PATH, name) : candidatesOnPath([name], { PATH })[0]);
  const [installed, called] = [{ ...programs }, []];
  const nameAt = (path) => Object.keys(installed).find((name) => pathOf(name) === path);
  const machine = {
    isRoot,
    run(command) {
      called.push(command[0]);
      if (!command.includes(inApt) || command.includes('--download-only')) return false;
      installed[inApt] = isRoot || command[0] === 'sudo';
      return installed[inApt];
    },
    works: (path) => installed[nameAt(path)] === true,
    cache: join(PATH, 'cache'),
    placeOf: (path) => join(PATH, path),
    downloadedPath: () => pathOf('downloaded'),
    download: () => Object.assign(installed, { downloaded: canDownload }),
  };
  const find = (env, name = 'chromium') => nameAt(findBrowser(name, { PATH, ...env }, machine));
  return { pathOf, find, calledSudo: () => called.includes('sudo') };
}

describe('the search for a browser', () => {
  test('takes CHROME_PATH before PATH, and a wrong one is an error', () => {
    const { pathOf, find } = machineWith({ chromium: true, mine: true });
    expect(find({ CHROME_PATH: pathOf('mine') })).toBe('mine');
    expect(() => find({ CHROME_PATH: pathOf('gone') })).toThrow('CHROME_PATH');
  });

  test('passes over one that does not start, and looks where a Mac has it', () => {
    expect(machineWith({ chromium: false, 'google-chrome': true }).find()).toBe('google-chrome');
    const onMac = 'Applications/Firefox.app/Contents/MacOS/firefox';
    expect(machineWith({ [onMac]: true }).find({}, 'firefox')).toBe(onMac);
  });

  test.each(['chromium-headless-shell', 'chromium'])('as root, takes %s from apt before a download', (name) => {
    const { find, calledSudo } = machineWith({}, { inApt: name, isRoot: true, canDownload: true });
    expect([find(), calledSudo()]).toEqual([name, false]);
  });

  test.each([
    [{}, 'downloaded', false],
    [{ CI: 'false' }, 'downloaded', false],
    [{ CI: 'true' }, 'chromium', true],
    [{ TEST_SUDO: '1' }, 'chromium', true],
  ])('calls sudo only when asked: %j', (env, found, isAsked) => {
    const { find, calledSudo } = machineWith({}, { inApt: 'chromium', canDownload: true });
    expect([find(env), calledSudo()]).toEqual([found, isAsked]);
  });

  test('says what to install when nothing works', () => {
    expect(() => machineWith({}).find()).toThrow(/^[^\n]*Install Chrome or Chromium[^\n]*$/);
    expect(() => machineWith({}).find({}, 'firefox')).toThrow('Install Firefox');
  });
});
