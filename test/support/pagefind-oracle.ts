import { toHtml } from 'hast-util-to-html';
import * as pagefind from 'pagefind';
import { element, text } from '../../packages/astro-orrery/src/core/render/elements.ts';
import { pairText } from '../../packages/astro-orrery/src/outputs/search/pairs.ts';
import { toRecord } from '../../packages/astro-orrery/src/outputs/search/record.ts';

const fact = (kind, name, content) => element('meta', { [`data-pagefind-${kind}`]: `${name}[content]`, content });

function toElements({ text: value, depth, anchor }) {
  if (depth) return [element(`h${depth}`, { id: anchor?.id }, [text(value)])];
  const paragraph = element('p', {}, [text(value)]);
  return anchor
    ? [element(anchor.element, { id: anchor.id, dataPagefindTitle: anchor.title }), paragraph]
    : [paragraph];
}

function toPage({ title, names, blocks }, tags) {
  const facts = [
    fact('meta', 'title', title),
    fact('meta', 'names', names),
    ...tags.map((tag) => fact('filter', 'tag', tag)),
  ];
  if (tags.length > 0) facts.push(fact('meta', 'tags', pairText(tags.join(', '))));
  return toHtml(element('html', {}, [...facts, element('body', {}, blocks.flatMap(toElements))]));
}

/** The index that Pagefind makes all by itself of these notes as HTML, by the files' places in a site. */
export async function indexWithPagefind(notes, tags, language) {
  const { index } = await pagefind.createIndex({ forceLanguage: language, keepIndexUrl: true });
  for (const [at, { url, content }] of notes.entries()) {
    const own = tags.filter((tag) => tag.notes.includes(at)).map(({ name }) => name);
    await index.addHTMLFile({ url, content: toPage(toRecord(content), own) });
  }
  const { files } = await index.getFiles();
  await pagefind.close();
  return Object.fromEntries(files.map(({ path, content }) => [`pagefind/${path.replaceAll('\\', '/')}`, content]));
}
