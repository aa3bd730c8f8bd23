import { expect, test } from 'vitest';
import { htmlOf } from '../../../../test/support/memory-vault.ts';

const FILES = { 'pics/my map.png': '', 'Talk.pdf': '', 'Café B.md': '## First Frost' };
const render = async (text, options) =>
  (await htmlOf(text, FILES, options))
    .replace(/\/_orrery\/files\/\w{8}/g, '…')
    .replace(' loading="lazy" decoding="async"', '');

test.each([
  ['[a](Caf%C3%A9%20B.md#First%20Frost)', '<a href="/caf%C3%A9-b/#first-frost">a</a>'],
  ['[a](<Café B>)', '<a href="/caf%C3%A9-b/">a</a>'],
  ['[a][X]\n\n[x]: <Café B.md>', '<a href="/caf%C3%A9-b/">a</a>'],
  ['[a](#spot) <a id="spot"></a>', '<a href="/note/#spot">a</a>'],
  ['[a](https:/example.org)', '<a href="https://example.org">a</a>'],
  ['[a](obsidian://open?vault=x)', '<a href="obsidian://open?vault=x">a</a>'],
  ['[[Talk.pdf#page=2|a]]', '<a href="…/talk.pdf#page=2">a</a>'],
  ['![[Café B]]', '<a href="/caf%C3%A9-b/">Café B</a>'],
  ['![[my map.png]]', '<img src="…/my-map.png" alt="">'],
  ['![[my map.png|100x45]]', '<img src="…/my-map.png" alt="" width="100" height="45">'],
  ['![A map|80](pics/my%20map.png)', '<img src="…/my-map.png" alt="A map" width="80">'],
  ['<img src="./pics/my map.png" alt="a">', '<img src="…/my-map.png" alt="a">'],
  ['![[gone.png]]', '<span class="orrery-unlinked">gone.png</span>'],
  ['~~a~~ www.example.org', '<del>a</del> <a href="http://www.example.org">www.example.org</a>'],
  ['- [x] a', '<input type="checkbox" checked disabled> a'],
  ['<kbd>a</kbd>\n\n- [x] b', '<input type="checkbox" checked disabled> b'],
  ['| a |\n|--:|\n| 1 |', '<td align="right">1</td>'],
  ['a[^Été]\n\n[^été]: b', '<li id="user-content-fn-1">\n<p>b <a href="#user-content-fnref-1"'],
  ['<span style="color: red">a</span>', '<span style="color: red">a</span>'],
  ['Use a <style> tag.\n\nMore.', '&#x3C;style> tag.</p>\n<p>More.'],
  ['A <select> box.\n\n# More', '<h1 id="more">'],
  ['<iframe src="https://a.org" />\n\n# More', '</iframe>\n<h1 id="more">'],
  ['a <iframe src="https://a.org"></iframe>', '<iframe src="https://a.org"'],
  ['[a](Re:%20hi.md)', '<span class="orrery-unlinked">a</span>'],
  ['a\nb', 'a<br>\nb'],
])('%j', async (text, html) => {
  expect(await render(text)).toContain(html);
});

test('HTML that nests too deep to parse shows as text', async () => {
  expect(await render('<div>a'.repeat(20_000))).toMatch(/^&#x3C;div>a&#x3C;div>a/);
});

test('a strict vault joins lines', async () => {
  expect(await render('a\nb  \nc', { strictLineBreaks: true })).toBe('<p>a\nb<br>\nc</p>');
});

test('code is coloured for both themes, and an unknown language stays plain', async () => {
  expect(await render('```JS\nlet a = "<b>";\n```')).toMatch(
    /<span style="--shiki-light:#\w+;--shiki-dark:#\w+">let<.*&#x3C;b>/,
  );
  expect(await render('```constructor\na\n```')).toBe(
    '<pre tabindex="0"><code class="language-constructor">a\n</code></pre>',
  );
});

test.each([
  '<script>evil()</script>',
  '<img src="my map.png" onerror="evil()">',
  '[a](javascript:evil())',
  '[a](<java\tscript:evil()>)',
  '<a href=" JaVa&#10;Script:evil()">a</a>',
  '<a data-footnote-ref href="javascript:evil()">a</a>',
  '<iframe src="data:text/html,evil"></iframe>',
  '<iframe srcdoc="evil"></iframe>',
  '<svg><a xlink:href="javascript:evil()">a</a></svg>',
  '<style>evil {}</style>',
  '<div data-orrery-body="evil"></div>',
])('%j cannot run or restyle anything', async (text) => {
  expect(await render(text)).not.toContain('evil');
});
