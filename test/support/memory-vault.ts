import { readClock } from '../../packages/astro-orrery/src/core/clock.ts';
import { attachmentOutputPath } from '../../packages/astro-orrery/src/core/index/attachment.ts';
import { buildIndex } from '../../packages/astro-orrery/src/core/index/build-index.ts';
import { createUrls } from '../../packages/astro-orrery/src/core/index/urls.ts';
import { parseBody } from '../../packages/astro-orrery/src/core/parse/parse-body.ts';
import { createPlugins } from '../../packages/astro-orrery/src/core/render/plugins.ts';
import { renderNote } from '../../packages/astro-orrery/src/core/render/render-note.ts';
import { readNoteFile } from '../../packages/astro-orrery/src/core/source/note-file.ts';
import { choosePlugins, isRead } from '../../packages/astro-orrery/src/core/source/obsidian-plugins.ts';
import { extensionOf, isNote } from '../../packages/astro-orrery/src/core/source/path.ts';
import { FEATURES } from '../../packages/astro-orrery/src/features/index.ts';
import { buildGraph } from '../../packages/astro-orrery/src/graph/graph.ts';
import { NOTE_WORDS } from '../../packages/astro-orrery/src/i18n/en/note.ts';

export const RULES = { features: FEATURES, includeDrafts: false, strictLineBreaks: false, templateFolders: [] };

export const indexRules = (now, timeZone) => ({
  features: FEATURES,
  clock: readClock(timeZone, now),
  words: NOTE_WORDS,
});

export const parseNote = (text) => parseBody(text, RULES);

const formatOf = (path) => FEATURES.find(({ document }) => document?.extension === extensionOf(path))?.document;

/**
 * Runs the whole core on files that are given as text. `plugins` is the option of that name, and `pluginSettings`
 * holds each plugin's `data.json` by its id.
 */
export function modelOf(files, options = {}) {
  const { base = '/', withheldFiles = [], include = [], now, timeZone, picture, remarkPlugins, ...given } = options;
  const paths = Object.keys(files).sort();
  const settings = { enabled: undefined, settingsOf: (id) => given.pluginSettings?.[id] ?? {} };
  const hasSign = (sign) => Object.values(files).some((text) => sign.test(text));
  const plugins = choosePlugins(FEATURES, given.plugins ?? {}, settings, hasSign);
  const features = FEATURES.filter((feature) => isRead(feature, plugins));
  const rules = {
    excludedFolders: [],
    ...RULES,
    ...given,
    features,
    plugins,
    keepsPositions: remarkPlugins !== undefined,
  };
  const read = (path) => readNoteFile({ path, bytes: Buffer.from(files[path]) }, rules, {});
  const notes = new Map(paths.filter(isNote).map((path) => [path, read(path)]));
  const documents = new Map(
    paths
      .filter((path) => formatOf(path) && !withheldFiles.includes(path))
      .map((path) => [
        path,
        { isIncluded: include.includes(path), read: () => formatOf(path).read(files[path], rules) },
      ]),
  );
  const urls = createUrls({ base, trailingSlash: 'ignore', format: 'directory' });
  const siteHas = (path) => ({ graph: 'page', 'cv.pdf': 'file' })[path];
  const { index, findings, resolve } = buildIndex(
    { paths, notes, documents, plugins, withheldFiles: new Set(withheldFiles), diagnostics: [] },
    { prefix: '', pages: ['graph'], files: [], urls, siteHas, lists: {}, title: 'The site' },
    indexRules(now, timeZone),
  );
  const model = { ...index, graph: buildGraph([...index.notes.values()], index.connections) };
  const context = {
    urls,
    features: FEATURES,
    trustHtml: rules.trustHtml,
    words: NOTE_WORDS,
    remark: createPlugins('remarkPlugins', remarkPlugins, (path) => model.notes.get(path).pluginFile),
    resolve: (target, from) => resolve(target, from).destination,
    result: (key) => index.results.get(key),
    tagUrl: () => undefined,
    hasOriginal: async (path) => !path.startsWith('unreadable'),
    picture: picture ?? (async (path) => ({ src: urls.file(attachmentOutputPath(path)) })),
  };
  const render = (path) => renderNote({ ...model.notes.get(path), tree: model.notes.get(path).body.tree }, context);
  return { model, index, render, ...findings };
}

/** The HTML of one note, in a vault that also holds `others`. */
export const htmlOf = (text, others = {}, options = {}) =>
  modelOf({ 'Note.md': text, ...others }, options).render('Note.md');

/** The same without the attributes that only style, so that an expectation shows the structure. */
export const plainHtmlOf = async (...args) => (await htmlOf(...args)).replace(/ class="[^"]*"|\n/g, '');

export const codesOf = (files, options) => modelOf(files, options).diagnostics.map(({ code }) => code);
