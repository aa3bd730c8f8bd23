import type { Labels } from './labels.ts';

/** Call it right after drawing: the browser clears a WebGL canvas once it has shown it. */
export function takePicture(sky: HTMLCanvasElement, labels: Labels): Promise<Blob> {
  const picture = new OffscreenCanvas(sky.width, sky.height);
  const context = picture.getContext('2d')!;
  const ratio = sky.width / sky.clientWidth;
  context.drawImage(sky, 0, 0);
  context.scale(ratio, ratio);
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round', lineWidth: 4 });
  for (const { element, box } of labels.shown()) {
    const { fontStyle, fontWeight, fontSize, fontFamily, color, webkitTextStrokeColor } = getComputedStyle(element);
    const text = element.localName === 'small' ? element.textContent.toUpperCase() : element.textContent;
    // A canvas would slant a script that has no italics.
    const style = /[\u0590-\u1cff\u2e80-\ud7ff]/.test(text) ? '' : fontStyle;
    Object.assign(context, {
      font: `${style} ${fontWeight} ${fontSize} ${fontFamily}`,
      fillStyle: color,
      strokeStyle: webkitTextStrokeColor,
    });
    for (const paint of ['strokeText', 'fillText'] as const)
      context[paint](text, box.x + box.width / 2, box.y + box.height / 2, box.width);
  }
  return picture.convertToBlob();
}
