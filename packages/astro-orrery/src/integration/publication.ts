import { createAttachments } from '../attachments/attachments.ts';
import type { OutputFile, Outputs } from '../attachments/output.ts';
import { once } from '../collections.ts';
import { compareDiagnostics, reasonOf } from '../diagnostics/diagnostic.ts';
import type { FoundRules } from '../found/found.ts';
import { toGraphJson } from '../graph/graph-json.ts';
import { isImage } from '../links/attachment.ts';
import type { LinkResolver } from '../links/resolve-link.ts';
import { parseTarget } from '../links/target.ts';
import { buildModel, type SiteShape, urlsAround } from '../model/build-model.ts';
import type { Findings, Model } from '../model/model.ts';
import type { VaultContents } from '../model/read-vault.ts';
import { diagramOutputs } from '../render/diagram/outputs.ts';
import { mathOutputs } from '../render/math/outputs.ts';
import { buildIndex } from '../search/build-index.ts';
import type { VaultPath } from '../vault/path.ts';
import { type Blog, createBlog } from './blog.ts';
import { setupError } from './errors.ts';
import type { VaultOptions } from './options.ts';
import { type RedirectPages, type RedirectRules, redirectPages } from './redirect-pages.ts';
import { GRAPH_FILE } from './routes.ts';
import { createSite, type Site } from './site.ts';
import { createSkyFiles } from './sky-files.ts';

/** A publication once its slow steps, such as reading pictures, are done. */
export interface Finished {
  model: Model;
  findings: Findings;
  /** The outputs that are not pages, by their place in the output folder. */
  files: ReadonlyMap<string, OutputFile>;
  redirects: RedirectPages;
}

/** Everything that one state of the vault turns into. Pages need only `site`. */
export interface Publication {
  site: Site;
  /** Only the theme asks for it. */
  blog(): Blog;
  model: Model;
  resolve: LinkResolver;
  finish(): Promise<Finished>;
  /** Apart from `finish`, because it starts a process that neither a check nor most edits need. */
  searchFiles(): Promise<Outputs['files']>;
}

/** `options.vault` is the vault's real path by now. */
export function publish(
  contents: VaultContents,
  options: VaultOptions & { title: string },
  shape: SiteShape & RedirectRules & FoundRules,
  ownFiles: Outputs['files'] = new Map(),
): Publication {
  const { model, findings, resolve } = buildModel(contents, shape);
  const { avatar } = model;
  if (avatar && avatar.kind !== 'site' && !(avatar.kind === 'attachment' && isImage(avatar.path))) {
    throw setupError(
      `Orrery's option "author.avatar" names no picture: "${options.author?.avatar}".`,
      'Give a file in the vault, a /path in the public folder, or an https URL.',
    );
  }
  const sky = createSkyFiles(model, shape.urls);
  function findPicture(url: string, from: VaultPath): VaultPath | undefined {
    const target = parseTarget(url);
    const destination = target && resolve(target, from).destination;
    return destination?.kind === 'attachment' ? destination.path : undefined;
  }
  const attachments = createAttachments(model.attachments, { ...options, urls: shape.urls, findPicture });
  const urls = urlsAround(model.bySlug, shape);
  const site = createSite(model, options, { ...shape, urls }, { sky: sky.urls, attachments });
  const blog = once(() => createBlog(site, model, options, { ...shape, urls }, attachments));

  async function finish(): Promise<Finished> {
    const graphFiles = new Map<string, OutputFile>([
      [GRAPH_FILE, { text: JSON.stringify(toGraphJson(model.graph, site.sun)) }],
      ...sky.files,
      ...ownFiles,
      ...(shape.hosted ? [] : [...blog().files, ...(await blog().found().files())]),
    ]);
    const parts: Outputs[] = [
      { files: graphFiles, diagnostics: findings.diagnostics },
      ...(await Promise.all([attachments.outputs(), mathOutputs(site.notes), diagramOutputs(site.notes)])),
    ];
    const diagnostics = parts.flatMap((part) => part.diagnostics).sort(compareDiagnostics);
    return {
      model,
      findings: { ...findings, diagnostics },
      files: new Map(parts.flatMap(({ files }) => [...files])),
      redirects: shape.hosted ? new Map() : redirectPages(contents, model, shape),
    };
  }

  async function searchFiles(): Promise<Outputs['files']> {
    if (!site.isIndexed) return new Map();
    return buildIndex({ notes: site.notes, tags: site.tags, urls, lang: options.lang }).catch((error) => {
      throw setupError(
        `Pagefind could not build the search index: ${reasonOf(error)}`,
        'Install again with optional dependencies, or turn search off with "pages: { search: false }".',
      );
    });
  }
  let finished: Promise<Finished> | undefined;
  return { site, blog, model, resolve, searchFiles: once(searchFiles), finish: () => (finished ??= finish()) };
}
