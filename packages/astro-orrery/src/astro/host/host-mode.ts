import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, HookParameters } from 'astro';
import { isWithin, realPath } from '../../build/folders.ts';
import { type Publication, publish } from '../../build/publication.ts';
import type { RunOptions } from '../../build/publisher.ts';
import type { Routes } from '../../build/survey-routes.ts';
import { surveyRoutes } from '../../build/survey-routes.ts';
import { once } from '../../core/collections.ts';
import { isAcceptedFormat } from '../../core/index/attachment.ts';
import { toSlug } from '../../core/index/slug.ts';
import { parseTarget } from '../../core/index/target.ts';
import { createUrls } from '../../core/index/urls.ts';
import { pathFrom, withSlashes } from '../../core/system/disk.ts';
import { awaitContentConfig, findContentConfig, type Project } from '../../host/collections.ts';
import { digestOf } from '../../host/digest.ts';
import { createImportResolver } from '../../host/evaluate-config.ts';
import { createHostIndex } from '../../host/host-index.ts';
import { detectSyntax } from '../../host/host-syntax.ts';
import { chosenFeatures, OPT_INS, withPlugins } from '../../host/opt-in.ts';
import { createPostReader, isDrawing } from '../../host/read-posts.ts';
import { markPost } from '../../host/shown-posts.ts';
import { type Survey, spellCollections, surveyPosts } from '../../host/survey.ts';
import { type HostIndex, mayHaveSyntax, transformPost } from '../../host/transform-post.ts';
import { NOTE_WORDS } from '../../i18n/en/note.ts';
import type { Options } from '../../options/options.ts';
import type { Mode } from '../mode.ts';
import { bypassWarning } from './bypass-warning.ts';
import { findMissingPages, placePosts, unseenAddresses } from './check-pages.ts';
import { emptyDocuments } from './empty-documents.ts';
import { islandLoader, linkTo, readIslandAssets, readSyntaxStyles } from './host-assets.ts';
import { joinMarkdown } from './join-markdown.ts';
import { isTrialBuild, type Trial, tryTrialBuild } from './trial-build.ts';
import { placeFromMemory, recallTrial, rememberTrial } from './trial-memory.ts';
import { verifyAddresses } from './verify-addresses.ts';
import { watchPosts } from './watch-posts.ts';

interface HostRunOptions extends RunOptions {
  /** Publishes, unless that is done already. */
  ensurePublished(): void;
  /** With what later integrations have added. */
  finalConfig(): AstroConfig;
}

export function projectOf(config: AstroConfig): Project {
  const [root = '', srcDir = '', publicDir = ''] = [config.root, config.srcDir, config.publicDir].map((url) =>
    fileURLToPath(url),
  );
  return { root, srcDir, publicDir, resolveImport: createImportResolver(root) };
}

/** The site goes on rendering its own posts. Orrery indexes them, and joins its Markdown pipeline. */
export function setUpHostMode(
  options: Options,
  { config, updateConfig, injectScript }: HookParameters<'astro:config:setup'>,
  { isDev, log, ensurePublished, finalConfig }: HostRunOptions,
): Mode {
  const project = projectOf(config);
  const urlRules = { base: config.base, trailingSlash: config.trailingSlash, format: config.build.format };
  const asksFor = (key: (typeof OPT_INS)[number]) => options.syntax?.[key] ?? options.syntax?.all;
  const hasOptIns = OPT_INS.some(asksFor);
  const styles = readSyntaxStyles(hasOptIns);
  const assets = (['diagrams', 'bases', 'canvases', 'plugins'] as const).some(asksFor)
    ? readIslandAssets(options.words)
    : [];
  if (assets.length > 0) injectScript('page', islandLoader(assets));
  const readPosts = createPostReader(project);
  const transformed = new Set<string>();
  let state: { index: HostIndex; digest: string; survey: Survey } | undefined;
  let digestAstroSaw: string | undefined;
  let trial: Trial | undefined;
  const given = options.collections ?? {};

  function current(): NonNullable<typeof state> {
    ensurePublished();
    return state!;
  }

  const describeMarkdown = joinMarkdown(config, {
    transform(text, file, parse) {
      transformed.add(withSlashes(file));
      const path = pathFrom(project.root, file);
      const post = hasOptIns || mayHaveSyntax(text) ? transformPost(text, path, parse, current().index) : undefined;
      return isTrialBuild() ? { ...post, tree: markPost(post?.tree ?? parse(text), path) } : post;
    },
    digest() {
      digestAstroSaw = current().digest;
      return digestAstroSaw;
    },
  });
  const hostSyntax = once(() => detectSyntax(describeMarkdown(finalConfig()), options.syntax ?? {}));
  updateConfig({ vite: { plugins: [bypassWarning(transformed, log), hasOptIns && emptyDocuments] } });

  async function learnPages(): Promise<void> {
    if (isTrialBuild()) return;
    const { posts, unplaced = [] } = surveyPosts(project, given);
    if (posts.length + unplaced.length === 0 && !findContentConfig(project.srcDir)) return;
    trial = await tryTrialBuild(finalConfig(), log, 'post');
  }

  const sayAddressesAreGuesses = once(() =>
    log.info('Until "astro build" has run once, the addresses of posts are guesses from the source of your pages.'),
  );

  function findPosts(routes: Routes): Survey {
    const { cacheDir } = finalConfig();
    if (trial) {
      const entries = trial.loaded;
      const placed = placePosts(surveyPosts(project, given, { entries, isCurrent: true }), trial, routes);
      rememberTrial(cacheDir, entries, surveyPosts(project, given, { entries, isCurrent: false }), placed);
      return placed;
    }
    const memory = isDev ? recallTrial(cacheDir) : undefined;
    if (memory) return placeFromMemory(surveyPosts(project, given, { ...memory, isCurrent: false }), memory);
    const guessed = surveyPosts(project, given);
    if (isDev && guessed.posts.some(({ isGiven }) => !isGiven)) sayAddressesAreGuesses();
    return guessed;
  }

  function publishPosts(routes: Routes): Publication {
    const survey = findPosts(routes);
    const site = surveyRoutes(routes, { ...project, assetsFolder: config.build.assets, format: urlRules.format });
    const urls = createUrls({ ...urlRules, formatOf: site.formatOf });
    const syntax = withPlugins(hostSyntax(), options.plugins ?? {}, survey.posts);
    const posts = readPosts(survey, { includeDrafts: isDev, syntax, urls, origin: config.site });
    const avatar = options.author?.avatar === undefined ? undefined : parseTarget(options.author.avatar);
    const shape = { ...site, urls, projectUrls: urls, avatar, prefix: toSlug(''), hosted: posts.hosted };
    const title = options.title ?? (config.site ? new URL(config.site).hostname : 'Home');
    const ownFiles = new Map([styles, ...assets.map((each) => each.styles)].map((file) => [file.outputPath, file]));
    // Attachments are opened by their real paths, and on Windows a root may start with `c:` or a mapped drive.
    const vault = realPath(project.root);
    const publication = publish(posts.contents, { ...options, vault, title }, shape, {
      ownFiles,
      features: chosenFeatures(syntax),
    });
    const index = createHostIndex(publication.model, posts, {
      resolve: publication.resolve,
      urls,
      syntax,
      publicFolder: pathFrom(project.root, project.publicDir),
      words: { ...NOTE_WORDS, ...options.words?.note },
      render: publication.site.renderTree,
      styleSheet: urls.file(styles.outputPath),
      featureStyles: assets.map((each) => linkTo(each, urls)),
    });
    state = {
      index,
      digest: digestOf(survey, posts, index, { model: publication.model, root: project.root }),
      survey,
    };
    return publication;
  }

  function matters(event: string, file: string): boolean {
    if (file === findContentConfig(project.srcDir)) return true;
    // Whatever else changes in a page, Astro reloads for itself.
    if (isWithin(join(project.srcDir, 'pages'), file)) return /\[.*\]/.test(file) && file.endsWith('.astro');
    const isNear = [project.srcDir, project.publicDir, ...(state?.survey.folders ?? [])].some((folder) =>
      isWithin(folder, file),
    );
    return (
      isNear &&
      (/\.(?:mdx?|markdown)$/.test(file) ||
        ((hasOptIns || event !== 'change') && (isAcceptedFormat(file) || isDrawing(file))))
    );
  }

  return {
    urls: createUrls(urlRules),
    prepare: () => awaitContentConfig(project),
    prepareBuild: learnPages,
    publish: publishPosts,
    watch: async (hook, update) =>
      watchPosts(hook, {
        folders: () => current().survey.folders,
        digest: () => current().digest,
        isStale: () => digestAstroSaw !== undefined && digestAstroSaw !== current().digest,
        prepare: () => awaitContentConfig(project),
        matters,
        update,
        log,
      }),
    verifyPages(model, outDir, routes) {
      const { survey } = current();
      if (!trial) verifyAddresses(survey, { model, outDir, routes }, spellCollections);
      for (const notice of unseenAddresses(survey.posts, routes)) log.info(notice);
    },
    checkOutput: findMissingPages,
  };
}
