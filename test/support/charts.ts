/** The texts of the links in a chart that overlap another or leave the chart. */
export const misplacedLinks = (chart) =>
  chart.evaluate((element) => {
    const frame = element.getBoundingClientRect();
    const links = [...element.querySelectorAll('a:not([hidden])')].map((link) => [
      link.textContent,
      link.getBoundingClientRect(),
    ]);
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const isOutside = (a) =>
      a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom;
    return links.filter(([, a]) => isOutside(a) || links.some(([, b]) => a !== b && meet(a, b))).map(([text]) => text);
  });
