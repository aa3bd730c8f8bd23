import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { attach, attachmentsOf, scratchVault } from '../../../../../test/support/attach.ts';
import { apng, box, GPS, plain, pngChunk, svg, XMP } from '../../../../../test/support/pictures.ts';
import { attachmentOutputPath } from '../index/attachment.ts';
import { createInspector } from './inspector.ts';

const AT_LINK = { file: 'Other.md', line: 7, column: 2 };
const located = () => plain(16, 16).withExif(GPS);
const { exif } = await sharp(await located().jpeg().toBuffer()).metadata();
const movie = (...boxes) => Buffer.concat([box('ftyp', 'isom'), box('mdat', 'loci \xa9xyz'), box('moov', ...boxes)]);

test.each([
  ['a.jpg', located().jpeg().toBuffer()],
  ['a.png', located().png().toBuffer()],
  ['a.webp', located().webp().toBuffer()],
  ['a.avif', located().avif({ effort: 0 }).toBuffer()],
  ['a.heic', Buffer.concat([box('ftyp', 'heic'), box('mdat', '\0\0\0\x06', exif)])],
  ['a.tiff', exif.subarray(6)],
  ['xmp.jpg', plain(2, 2).withXmp(XMP).jpeg().toBuffer()],
  ['xmp.png', apng([pngChunk('iTXt', 'XML:com.adobe.xmp\0\x01\0\0\0', deflateSync(XMP))])],
  [
    'magick.png',
    apng([pngChunk('zTXt', 'Raw profile type exif\0\0', deflateSync(`\nexif\n 9\n${exif.toString('hex')}`))]),
  ],
  ['a.mp4', movie(box('udta', box('\xa9xyz', '\0\x12\x15\xc7+51.5000-000.1200/')))],
  ['a.3gp', movie(box('trak', box('udta', box('loci', 'home'))))],
  ['a.mov', movie(box('trak'), box('meta', box('keys', 'mdtacom.apple.quicktime.location.ISO6709')))],
])('the linked %s keeps its bytes, with a warning about its location', async (path, content) => {
  const { bytes, diagnostics } = await attach('link', path, await content);
  expect(bytes).toEqual(await content);
  expect(diagnostics).toMatchObject([{ code: 'location-data', ...AT_LINK, message: expect.stringContaining(path) }]);
});

test.each([
  ['link', 'a.png'],
  ['link', 'a.svg'],
  ['link', 'a.pdf'],
  ['embed', 'a.mp4'],
  ['embed', 'a.jpg'],
])('a Git LFS pointer is not published for the %s of %s', async (use, path) => {
  const pointer = `version https://git-lfs.github.com/spec/v1\r\noid sha256:${'a'.repeat(64)}\r\nsize 12\r\n`;
  const { bytes, diagnostics } = await attach(use, path, pointer);
  expect([bytes, diagnostics]).toMatchObject([undefined, [{ hint: expect.stringContaining('lfs: true') }]]);
});

test('an embedded film is published whole, with the warning at the embed', async () => {
  const film = movie(box('udta', box('\xa9xyz', '+51.5-0.1/')));
  expect(await attach('embed', 'a.mp4', film)).toMatchObject({
    picture: undefined,
    bytes: film,
    diagnostics: [{ code: 'location-data', file: 'Note.md', line: 3 }],
  });
});

test.each([
  [
    'no-fix.jpg',
    plain(2, 2)
      .withExif({ IFD3: { GPSLatitude: '0/1 0/1 0/1' } })
      .jpeg()
      .toBuffer(),
  ],
  ['a.mp4', movie(box('udta', box('name', 'Film')))],
  ['broken.png', 'rubbish'],
  ['empty.pdf', ''],
  ['data.xml', '<?xml version="1.0"?><!-- note --><server online="1"><script>backup</script></server>'],
  ['a.svg', svg('<g/>')],
  ['a.svgz', gzipSync(svg('<g/>'))],
])('the linked %s keeps its bytes, with no warning', async (path, content) => {
  expect(await attach('link', path, await content)).toMatchObject({
    bytes: Buffer.from(await content),
    diagnostics: [],
  });
});

const PAGE = '<p onclick="run()">kept</p><a href="javascript:run()">a</a><script>run()</script>';
const XHTML = `<html xmlns="http://www.w3.org/1999/xhtml"><body>${PAGE}</body></html>`;

test.each([
  ['a.html', `${PAGE}<template>${PAGE}</template><!-- run() --><svg><a xlink:href="javascript:run()"/></svg>`],
  ['a.HTM', PAGE],
  ['no extension', PAGE],
  ['a.xhtml', `<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "a.dtd">${XHTML.replace('kept', 'kept&nbsp;')}`],
  ['a.xml', `<data>${XHTML}</data>`],
  ['a.rss', `<?xml-stylesheet href="run()"?><rss>kept</rss>`],
  ['a.svg', svg(PAGE)],
  ['a.svgz', gzipSync(svg(PAGE))],
])('the linked %s loses its scripts, unless the vault is trusted', async (path, content) => {
  const { bytes, diagnostics } = await attach('link', path, content);
  const text = String(path.endsWith('z') ? gunzipSync(bytes) : bytes);
  expect(text).not.toContain('run()');
  expect(text).toContain('kept');
  expect(diagnostics).toMatchObject([{ code: 'removed-scripts', ...AT_LINK }]);
  expect(await attach('link', path, content, true)).toMatchObject({ bytes: Buffer.from(content), diagnostics: [] });
});

test('markup that cannot be checked is left out', async () => {
  const { files, diagnostics } = await attach('link', 'a.svg', `${svg('<script>run()</script>')}<`);
  expect(files.size).toBe(0);
  expect(diagnostics).toMatchObject([{ code: 'unreadable-file', message: expect.stringContaining('well-formed') }]);
});

test.each([
  ['link', 'unreadable-file'],
  ['embed', 'broken-image'],
])('a %s to a file that is gone, or is now behind a symbolic link, gives %s', async (kind, code) => {
  const outside = scratchVault({ 'a.png': apng() });
  const vault = scratchVault();
  symlinkSync(outside, join(vault, 'folder'));
  symlinkSync(join(outside, 'a.png'), join(vault, 'a.png'));
  const attachments = attachmentsOf(vault, ['a.png', 'folder/a.png', 'gone.png'], kind);
  const { files, diagnostics } = await attachments.outputs();
  expect([files.size, await attachments.hasOriginal('a.png')]).toEqual([0, false]);
  expect(diagnostics).toMatchObject(
    ['symbolic link', 'symbolic link', 'deleted'].map((cause) => ({ code, message: expect.stringContaining(cause) })),
  );
});

test('a symbolic link that is swapped in after a picture was read is not followed', async () => {
  const vault = scratchVault({ 'a.png': apng() });
  const [file] = (await attachmentsOf(vault, ['a.png'], 'embed').outputs()).files.values();
  rmSync(join(vault, 'a.png'));
  symlinkSync(join(scratchVault({ 'b.png': apng() }), 'b.png'), join(vault, 'a.png'));
  await expect(file.make()).rejects.toThrow('symbolic link');
});

test('a file is looked at again only when it has changed', async () => {
  const path = join(scratchVault({ 'a.txt': 'one' }), 'a.txt');
  const seen = [];
  const inspect = createInspector(async (handle) => seen.push(readFileSync(handle.fd, 'utf8')));
  await inspect(path, false);
  await inspect(path, false);
  writeFileSync(path, 'three');
  await inspect(path, false);
  expect(seen).toEqual(['one', 'three']);
});

test('a script for a server is published as text', () => {
  expect(attachmentOutputPath('code/Shell.PHP')).toMatch(/\/shell-php\.txt$/);
});

test('any names get distinct paths that every file system can store, without their folder', async () => {
  const name = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 300, size: 'max' }),
    fc.constantFrom('a', 'A', 'a!', 'a?', 'con', 'é', 'e\u0301', '..', ''),
  );
  const path = fc.tuple(name, fc.constantFrom('.png', '.PNG', '')).map((parts) => `secret/${parts.join('')}`);
  const distinct = fc.property(fc.uniqueArray(path), (paths) => {
    const places = paths.map(attachmentOutputPath);
    expect(new Set(places.map((place) => place.toLowerCase().normalize('NFD'))).size).toBe(paths.length);
    for (const place of places) {
      expect(place).toMatch(/^_orrery\/files\/[\da-f]+\/(?!con\b(?!-))[\p{L}\p{N}][\p{L}\p{N}\p{M}.-]*$/u);
      expect(Buffer.byteLength(place.split('/').at(-1))).toBeLessThan(230);
    }
  });
  await fc.assert(distinct, { seed: 1, numRuns: 50 });
});
