/**
 * Gives text that came late its copy buttons, anchors and zoom: a new `orrery-reading` goes over the page again.
 * A router's event would do that too, but count as a visit.
 */
export function enhanceAgain(): void {
  const reading = document.querySelector('orrery-reading');
  reading?.replaceWith(reading.cloneNode());
}
