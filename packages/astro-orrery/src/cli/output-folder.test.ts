import { spawnSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeScratch, readTree, remove, writeTree } from '../../../../test/support/files.ts';
import { installSite, readEarlierSite } from './output-folder.ts';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});
const realRename = renameSync.getMockImplementation();

const OLD = { 'index.html': 'old', 'gone/index.html': 'old' };
const NEW = { 'index.html': 'new', 'come/index.html': 'new' };

async function withOldSite() {
  const root = makeScratch();
  onTestFinished(() => remove(root));
  const out = join(root, 'out');
  const install = (files, reuse) =>
    installSite(writeTree(join(root, 'built'), files), out, join(root, 'vault'), '/', reuse);
  await install(OLD);
  const site = () =>
    Object.fromEntries(
      Object.entries(readTree(out)).filter(([path]) => !['.orrery-build', '.nojekyll'].includes(path)),
    );
  return { out, install, site };
}

test.each([1, 2, 3, 4])(
  'when move %i of a swap fails, the earlier site is whole, and can be replaced',
  async (failing) => {
    const { install, site } = await withOldSite();
    // The first move only brings the new site near.
    for (let move = 0; move < failing; move++) renameSync.mockImplementationOnce(realRename);
    renameSync.mockImplementationOnce(() => {
      throw Object.assign(new Error('busy'), { syscall: 'rename' });
    });
    await expect(install(NEW)).rejects.toThrow(/could not be written.*busy/);
    expect(site()).toEqual(OLD);
    await install(NEW);
    expect(site()).toEqual(NEW);
  },
);

test('on Windows, a folder that is open for a moment is waited for', async () => {
  const { install, site } = await withOldSite();
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
  renameSync.mockImplementationOnce(realRename).mockImplementationOnce(() => {
    throw Object.assign(new Error('open'), { syscall: 'rename', code: 'EPERM' });
  });
  await install(NEW);
  expect(site()).toEqual(NEW);
});

test('GitHub Pages is told to keep every folder, and what macOS leaves does not stop a build', async () => {
  const { out, install, site } = await withOldSite();
  writeTree(out, { '._index.html': '', 'gone/.DS_Store': '' });
  await install(NEW);
  expect([site(), readTree(out)['.nojekyll']]).toEqual([NEW, '']);
});

test('a build waits while another swaps its site in', async () => {
  const { out, install, site } = await withOldSite();
  writeTree(out, { '.orrery-staging/owner': String(process.ppid) });
  const installed = install(NEW);
  await sleep(250);
  expect(site()).toMatchObject(OLD);
  remove(join(out, '.orrery-staging'));
  await installed;
  expect(site()).toEqual(NEW);
});

test('what a killed build left does not stop the next', async () => {
  const { out, install, site } = await withOldSite();
  const { pid } = spawnSync(process.execPath, ['--version']);
  writeTree(out, { '.orrery-staging/owner': String(pid), '.orrery-staging/new/index.html': 'half' });
  await install(NEW);
  expect(site()).toEqual(NEW);
});

test('files are kept from the earlier site, unless another build has replaced that since', async () => {
  const { out, install, site } = await withOldSite();
  const reuse = { earlier: readEarlierSite(out), kept: new Set(['gone/index.html']) };
  const mixed = { 'gone/index.html': 'old', 'gone/more/index.html': 'new' };
  expect([await install({ 'gone/more/index.html': 'new' }, reuse), site()]).toEqual([true, mixed]);
  expect([await install({ 'index.html': 'late' }, reuse), site()]).toEqual([false, mixed]);
});
