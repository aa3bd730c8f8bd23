import sharp from 'sharp';
import { drawable, drawLine, wrap } from './lettering.ts';

const MARGIN = 72;
const CAPTION_SIZE = 32;
const SHORT_TITLE = 28;
/** In dots per inch, where 72 is the full size. */
const HAZE_DENSITY = 12;

/**
 * Writes over the two layers of the sky, which are SVG. The first of `texts` that the font can draw is the title, and the second is a
 * caption above it.
 */
export async function drawCard(
  { haze, stars }: { haze: string; stars: string },
  texts: readonly string[],
  { width, height }: { width: number; height: number },
) {
  const [title = '', caption = ''] = new Set(texts.map(drawable).filter(Boolean));
  const size = title.length <= SHORT_TITLE ? 80 : 58;
  const lines = wrap(title, size, width - 2 * MARGIN, 2);
  const baselineOf = (line: number) => height - MARGIN + 8 - (lines.length - 1 - line) * size * 1.14;
  const write = (text: string, fontSize: number, y: number, colour: string) =>
    `<g fill="${colour}" transform="translate(${MARGIN} ${y})">${drawLine(text, fontSize).paths}</g>`;
  const lettering = [
    '<linearGradient id="shade" x2="0" y2="1"><stop offset=".5" stop-color="#050712" stop-opacity="0"/>',
    '<stop offset=".85" stop-color="#050712" stop-opacity=".72"/></linearGradient>',
    `<rect width="${width}" height="${height}" fill="url(#shade)"/>`,
    ...wrap(caption, CAPTION_SIZE, width - 2 * MARGIN, 1).map((line) =>
      write(line, CAPTION_SIZE, baselineOf(0) - size - 6, '#ffcb66'),
    ),
    ...lines.map((line, at) => write(line, size, baselineOf(at), '#f6f2e9')),
  ];
  const svg = `${stars.slice(0, stars.lastIndexOf('</svg>'))}${lettering.join('')}</svg>`;
  // Apart, or sharp would draw the SVG at the size that it is enlarged to.
  const small = await sharp(Buffer.from(haze), { density: HAZE_DENSITY }).raw().toBuffer({ resolveWithObject: true });
  // Every crawler reads JPEG, and some drop a picture of the size that these gradients have as PNG.
  return sharp(small.data, { raw: small.info })
    .resize(width, height, { fit: 'fill', kernel: 'linear' })
    .composite([{ input: Buffer.from(svg) }])
    .jpeg({ quality: 86, chromaSubsampling: '4:4:4' })
    .toBuffer();
}
