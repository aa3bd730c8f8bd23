import { join } from 'node:path';
import { encodeSky } from '../graph/encode-sky.ts';
import { toGraphJson } from '../graph/graph-json.ts';
import { attachmentOutputPath, isImage, OWN_FOLDER } from '../links/attachment.ts';
import { shortHash } from '../links/slug.ts';
import { buildModel, type SiteShape } from '../model/build-model.ts';
import type { Findings, Model } from '../model/model.ts';
import type { VaultContents } from '../model/read-vault.ts';
import { setupError } from './errors.ts';
import type { Options } from './options.ts';
import { GRAPH_FILE } from './routes.ts';
import { createSite, type Site } from './site.ts';

export type OutputFile = { text: string } | { copyOf: string };

/** Everything that one state of the vault turns into. */
export interface Publication {
  model: Model;
  findings: Findings;
  site: Site;
  /** The outputs that are not pages, by their place in the output folder. */
  files: ReadonlyMap<string, OutputFile>;
}

/** `options.vault` is the vault's real path by now. */
export function publish(contents: VaultContents, options: Options & { title: string }, shape: SiteShape): Publication {
  const { model, findings } = buildModel(contents, shape);
  const { avatar } = model;
  if (avatar && avatar.kind !== 'site' && !(avatar.kind === 'attachment' && isImage(avatar.path))) {
    throw setupError(
      `Orrery's option "author.avatar" names no picture: "${options.author?.avatar}".`,
      'Give a file in the vault, a /path in the public folder, or an https URL.',
    );
  }
  const sky = JSON.stringify(encodeSky(model.graph));
  const skyPath = `${OWN_FOLDER}/sky.${shortHash(sky)}.json`;
  const site = createSite(model, options, shape, shape.urls.file(skyPath));
  const files = new Map<string, OutputFile>([
    [GRAPH_FILE, { text: JSON.stringify(toGraphJson(model.graph, site.sun)) }],
    [skyPath, { text: sky }],
  ]);
  for (const path of model.attachments) files.set(attachmentOutputPath(path), { copyOf: join(options.vault, path) });
  return { model, findings, site, files };
}
