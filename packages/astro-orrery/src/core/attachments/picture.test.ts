import { deflateSync } from 'node:zlib';
import { encode as encodeBmp } from 'bmp-ts';
import * as fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { attach } from '../../../../../test/support/attach.ts';
import { apng, GPS, noise, plain, png, pngChunk, svg, XMP } from '../../../../../test/support/pictures.ts';

const embed = async (path, content) => attach('embed', path, await content);
const pixelsOf = (bytes) => sharp(bytes).removeAlpha().raw().toBuffer();

test('a photo gets several widths, turned as shown, with no metadata and no original', async () => {
  const photo = await plain(600, 1000).withExif(GPS).withXmp(XMP).withMetadata({ orientation: 6 }).jpeg().toBuffer();
  const { picture, files, diagnostics } = await embed('secret folder/My photo.JPG', photo);
  const [small, medium, large] = files.keys();
  expect(picture).toEqual({
    src: large,
    smallSrc: small,
    srcset: `${small} 360w, ${medium} 720w, ${large} 1000w`,
    width: 1000,
    height: 600,
  });
  expect([files.size, diagnostics]).toEqual([3, []]);
  expect(large).toMatch(/^\/_orrery\/images\/my-photo\.[\da-f]{16}\.webp$/);
  expect(await sharp(files.get(medium)).metadata()).toMatchObject({ format: 'webp', width: 720, height: 432 });
  expect(photo.toString('latin1')).toContain('secret');
  for (const bytes of files.values()) expect(bytes.toString('latin1')).not.toMatch(/secret|exif|xmp/i);
  expect((await embed('elsewhere/My photo.JPG', photo)).files).toEqual(files);
});

test('pixel art keeps every pixel and is not enlarged', async () => {
  const art = await noise(16, 16).resize(64, 64, { kernel: 'nearest' }).png().toBuffer();
  const { picture, bytes } = await embed('art.png', art);
  expect(picture.srcset).toBeUndefined();
  expect(await pixelsOf(bytes)).toEqual(await pixelsOf(art));
});

test('a screenshot with gradients is not shrunk as a photo would be', async () => {
  const [width, height] = [3000, 120];
  const gradient = Uint8Array.from({ length: width * height * 3 }, (_, at) => (at % (width * 3)) / 11);
  const grain = await noise(width, height).raw().toBuffer();
  const widthOf = async (pixels) => {
    const { bytes } = await embed(
      'a.png',
      sharp(pixels, { raw: { width, height, channels: 3 } })
        .png()
        .toBuffer(),
    );
    return (await sharp(bytes).metadata()).width;
  };
  expect([await widthOf(gradient), await widthOf(grain)]).toEqual([width, 2560]);
});

describe('a large screenshot', () => {
  const screenshot = () => noise(16, 10).resize(800, 500, { kernel: 'nearest' });
  const widestOf = async (content) => {
    const { picture, files } = await embed('shot.png', content);
    return [picture.src.split('.').at(-1), files.get(picture.src)];
  };

  test('keeps its own pixels, without its metadata or what follows its end', async () => {
    const source = Buffer.concat([
      await screenshot().withExif(GPS).withXmp(XMP).png().toBuffer(),
      Buffer.from('secret'),
    ]);
    const [extension, bytes] = await widestOf(source);
    expect([extension, (await pixelsOf(bytes)).equals(await pixelsOf(source))]).toEqual(['png', true]);
    expect(bytes.toString('latin1')).not.toMatch(/secret|exif|xmp/i);
  });

  test.each([
    ['light', 200, []],
    ['heavier', 1400, [720]],
    ['heavy', 2500, [720, 1440]],
  ])('that is %s gets only the smaller widths that save much', async (_name, rows, widths) => {
    const source = noise(60, rows).resize(2000, rows, { kernel: 'nearest', fit: 'fill' });
    const { picture } = await embed('shot.png', source.png().toBuffer());
    const smaller = [...(picture.srcset ?? '').matchAll(/\.webp (\d+)w/g)].map(([, width]) => Number(width));
    expect([smaller, picture.src.endsWith('.png')]).toEqual([widths, true]);
  });

  test.each([
    ['srgb', 300, 2],
    ['rgb16', 200, 2],
    ['srgb', 700, 3],
  ])('has the same colours at every width, in %s with a profile and %i rows of grain', async (space, rows, count) => {
    const speckles = await noise(250, rows).png().toBuffer();
    const source = sharp(
      await plain(2000, 1000)
        .composite([{ input: speckles, gravity: 'southeast' }])
        .png()
        .toBuffer(),
    );
    const { files } = await embed(
      'shot.png',
      source.removeAlpha().toColourspace(space).withIccProfile('p3').withExif(GPS).png().toBuffer(),
    );
    expect(files.size).toBe(count);
    for (const bytes of files.values()) {
      const [red, green, blue] = await pixelsOf(bytes);
      expect(Math.hypot(red - 0xc8, green - 0x32, blue - 0x14)).toBeLessThan(6);
      expect(bytes.toString('latin1')).not.toMatch(/secret|exif/i);
    }
  });

  const blankRows = (count) => Buffer.alloc(2401 * count);
  const blackPng = (rows) => png(800, 500, pngChunk('IDAT', deflateSync(rows)));
  test.each([
    ['lacks rows', blackPng(blankRows(499))],
    ['has an unknown filter', blackPng(blankRows(500).fill(9, 2401 * 499, 2401 * 499 + 1))],
    ['is cut short', blackPng(blankRows(500)).subarray(0, -30)],
  ])('that %s is reported', async (_name, source) => {
    expect((await embed('shot.png', blackPng(blankRows(500)))).diagnostics).toEqual([]);
    expect((await embed('shot.png', source)).diagnostics).toMatchObject([{ code: 'broken-image' }]);
  });

  test('loses a shape that is hidden in its palette', async () => {
    const header = Buffer.from('00000320000001f40803000000', 'hex');
    const source = Buffer.concat([
      apng().subarray(0, 8),
      pngChunk('IHDR', header),
      pngChunk('PLTE', '\0\0\0\xff\xff\xff'),
      pngChunk('tRNS', '\0\0'),
      pngChunk('IDAT', deflateSync(Buffer.alloc(801 * 500).fill(1, 1, 400))),
      pngChunk('IEND'),
    ]);
    const [, bytes] = await widestOf(source);
    expect([new Set(await pixelsOf(source)).size, new Set(await pixelsOf(bytes)).size]).toEqual([2, 1]);
  });

  test('loses what was rubbed out beneath transparent pixels', async () => {
    const source = await sharp(await screenshot().png().toBuffer())
      .ensureAlpha(0)
      .png()
      .toBuffer();
    const [, bytes] = await widestOf(source);
    expect(new Set(await pixelsOf(source)).size).toBeGreaterThan(100);
    expect(new Set(await pixelsOf(bytes)).size).toBe(1);
  });
});

test('a photo saved as PNG is compressed as a photo', async () => {
  const photo = await noise(200, 200).png().toBuffer();
  expect((await embed('photo.png', photo)).bytes.length).toBeLessThan(photo.length / 2);
});

test('transparency stays', async () => {
  const { bytes } = await embed('glass.png', plain(4, 4).ensureAlpha(0.5).png().toBuffer());
  expect((await sharp(bytes).raw().toBuffer())[3]).toBe(127);
});

test.each([
  ['Display P3', (image) => image.withIccProfile('p3').png()],
  ['16 bits with a profile', (image) => image.withIccProfile('p3').toColourspace('rgb16').png()],
  ['16 bits', (image) => image.toColourspace('rgb16').png()],
  ['CMYK', (image) => image.withIccProfile('cmyk').jpeg()],
  ['AVIF', (image) => image.avif({ effort: 0 })],
  ['WebP', (image) => image.webp()],
  ['TIFF', (image) => image.tiff()],
  ['a still GIF', (image) => image.gif()],
])('%s keeps its colour, whatever the extension says', async (_name, save) => {
  const { bytes } = await embed('a.png', save(plain(16, 16, '#c83214')).toBuffer());
  const [red, green, blue] = await pixelsOf(bytes);
  expect(Math.hypot(red - 0xc8, green - 0x32, blue - 0x14)).toBeLessThan(14);
});

test('greyscale is shown', async () => {
  const { bytes } = await embed('grey.png', plain(4, 4, '#808080').toColourspace('b-w').png().toBuffer());
  expect((await pixelsOf(bytes))[0]).toBe(0x80);
});

test('a BMP is converted', async () => {
  const { data } = encodeBmp({ width: 2, height: 1, bitPP: 24, data: Buffer.of(0, 3, 2, 1, 0, 6, 5, 4) });
  expect([...(await pixelsOf((await embed('old.bmp', data)).bytes))]).toEqual([1, 2, 3, 4, 5, 6]);
});

test.each([
  ['a tall screenshot', 'png', [8, 17_000], { format: 'png', width: 8, height: 17_000 }],
  ['a tall photo', 'jpeg', [8, 17_000], { format: 'jpeg', width: 8, height: 17_000 }],
  ['a wide line', 'png', [20_000, 1], { format: 'webp', width: 3840, height: 1 }],
])('%s past the limits of WebP is shown', async (_name, format, size, expected) => {
  const { bytes } = await embed(
    `a.${format}`,
    plain(...size)
      .toFormat(format)
      .toBuffer(),
  );
  expect(await sharp(bytes).metadata()).toMatchObject(expected);
});

test('an SVG that is called .png is published as SVG', async () => {
  const { picture, bytes } = await embed('a.png', svg('<script>run()</script>'));
  expect(picture).toMatchObject({ src: expect.stringMatching(/\.svg$/), width: 20, height: 10 });
  expect(String(bytes)).not.toContain('script');
});

describe('an animation keeps its frames and loses its metadata', () => {
  test('GIF', async () => {
    const gif = await noise(8, 6, 3).gif({ loop: 4 }).toBuffer();
    const extras = Buffer.from('!\xfe\x06secret\0!\xff\x0bXMP DataXMP\x06secret\0;secret', 'latin1');
    const { picture, bytes } = await embed('a.gif', Buffer.concat([gif.subarray(0, -1), extras]));
    expect([picture.width, picture.height, bytes]).toEqual([8, 6, gif]);
  });

  test('WebP', async () => {
    const webp = await noise(8, 6, 3).withExif(GPS).withXmp(XMP).webp().toBuffer();
    const { picture, bytes } = await embed('a.webp', webp);
    const framesOf = (file) => sharp(file, { animated: true }).raw().toBuffer();
    expect([picture.height, await framesOf(bytes)]).toEqual([6, await framesOf(webp)]);
    expect([webp.includes('secret'), bytes.includes('secret')]).toEqual([true, false]);
  });

  test('APNG', async () => {
    const { bytes } = await embed('a.png', apng([pngChunk('eXIf', 'secret'), pngChunk('tEXt', 'Position\0secret')]));
    expect(bytes).toEqual(apng());
  });
});

const cutShort = async (image) => (await image.toBuffer()).subarray(0, -200);

test.each([
  ['an empty file', '', /is empty/],
  ['text', 'Not found', /not in a known picture format/],
  ['a saved error page', '<html><body>404</body></html>', /starts with <html>/],
  ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1', /git lfs pull/],
  ['a short JPEG', cutShort(noise(64, 600).jpeg()), /JPEG data is damaged or cut short/],
  ['a short PNG', cutShort(noise(64, 600).png()), /PNG data is damaged or cut short/],
  ['a short animation', cutShort(noise(32, 32, 3).gif()), /cut short/],
  ['a damaged later frame', apng([], 'rubbish'), /frames is damaged/],
  ['a bomb', png(60_000, 60_000, pngChunk('IDAT', deflateSync(Buffer.alloc(9)))), /60000 × 60000 .* over the limit/],
])('%s is reported where it is embedded, and not published', async (_name, content, cause) => {
  const { picture, files, diagnostics } = await embed('pics/a.png', content);
  expect([picture, files.size]).toEqual([undefined, 0]);
  expect(diagnostics).toMatchObject([{ code: 'broken-image', file: 'Note.md', line: 3, column: 5 }]);
  expect(diagnostics[0].message).toMatch(cause);
  expect(diagnostics[0].message).toContain('pics/a.png');
});

test('a JPEG with damage that a browser gets past is shown and reported', async () => {
  const jpeg = await noise(64, 64).jpeg().toBuffer();
  const tables = jpeg.indexOf('ffc0', 0, 'hex');
  const { picture, diagnostics } = await embed(
    'a.jpg',
    Buffer.concat([jpeg.subarray(0, tables), Buffer.from('junk'), jpeg.subarray(tables)]),
  );
  expect(picture.width).toBe(64);
  expect(diagnostics).toMatchObject([{ code: 'broken-image', message: expect.stringContaining('extraneous bytes') }]);
});

test('whatever the damage, a picture is either reported or can be written', async () => {
  const still = () => noise(24, 300);
  const sources = [still().jpeg(), still().png(), still().webp(), still().gif(), still().avif({ effort: 0 })];
  sources.push(still().jpeg({ progressive: true }), noise(8, 8, 3).gif(), noise(8, 8, 3).webp());
  const files = await Promise.all(sources.map((image) => image.toBuffer()));
  const damage = fc.asyncProperty(fc.constantFrom(...files), fc.nat(), fc.boolean(), async (file, place, isCut) => {
    const at = file.length - 1 - (place % file.length);
    const damaged = isCut ? file.subarray(0, at) : Buffer.from(file).fill(0xff, at, Math.min(at + 3, file.length));
    const { picture, files: written, diagnostics } = await embed('a.png', damaged);
    if (picture) expect((await sharp(written.get(picture.src)).metadata()).width).toBeGreaterThan(0);
    else expect(diagnostics).toMatchObject([{ code: 'broken-image' }]);
  });
  await fc.assert(damage, { seed: 1, numRuns: 100 });
});
