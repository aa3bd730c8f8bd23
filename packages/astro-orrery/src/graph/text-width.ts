const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60\p{Emoji_Presentation}]/gu;
const BROAD = /[\p{Lu}mw\p{Script=Cyrillic}\p{Script=Greek}]/gu;

/** A guess at a text's width without its font, in average Latin letters. */
export const widthOf = (text: string): number =>
  [...text].length + (text.match(WIDE)?.length ?? 0) + 0.3 * (text.match(BROAD)?.length ?? 0);

/** How many lines a text takes where each holds `room` letters. */
export function countLines(text: string, room: number): number {
  let [lines, used] = [1, 0];
  for (const word of text.split(/\s+/)) {
    const width = widthOf(word);
    if (used > 0 && used + 1 + width > room) [lines, used] = [lines + 1, 0];
    used += width + (used > 0 ? 1 : 0);
    for (; used > room; used -= room) lines++;
  }
  return lines;
}
