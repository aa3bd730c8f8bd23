import type { OutputFile } from '../attachments/output.ts';
import { findCommunities } from '../graph/communities.ts';
import { encodeFacts } from '../graph/encode-facts.ts';
import { encodeSky } from '../graph/encode-sky.ts';
import { drawStill } from '../graph/still.ts';
import { OWN_FOLDER } from '../links/attachment.ts';
import { shortHash } from '../links/slug.ts';
import type { Url, Urls } from '../links/urls.ts';
import type { Model } from '../model/model.ts';

/** The files that browsers load to draw the graph. Their names hold a hash, and their formats are private. */
export interface SkyUrls {
  stars: Url;
  /** A picture of the sky for each theme, with the sun at its centre. */
  still: { night: Url; atlas: Url };
  /** Tags, dates and the like, for the explorer and the live view. */
  facts: Url;
}

export function createSkyFiles(model: Model, urls: Urls): { urls: SkyUrls; files: Map<string, OutputFile> } {
  const files = new Map<string, OutputFile>();
  function add(name: string, extension: string, text: string): Url {
    const place = `${OWN_FOLDER}/${name}.${shortHash(text)}.${extension}`;
    files.set(place, { text });
    return urls.file(place);
  }
  const still = (theme: 'night' | 'atlas') =>
    add(theme, 'svg', drawStill(model.graph, { theme, width: 1440, height: 520 }));
  return {
    files,
    urls: {
      still: { night: still('night'), atlas: still('atlas') },
      stars: add('sky', 'json', JSON.stringify(encodeSky(model.graph))),
      facts: add(
        'facts',
        'json',
        JSON.stringify({
          ...encodeFacts(model.graph),
          community: findCommunities(
            model.graph.adjacency,
            model.graph.stars.map(({ rank }) => rank),
          ),
        }),
      ),
    },
  };
}
