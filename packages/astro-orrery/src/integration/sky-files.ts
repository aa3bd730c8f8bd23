import type { OutputFile } from '../attachments/output.ts';
import { once } from '../collections.ts';
import { findCommunities } from '../graph/communities.ts';
import { encodeFacts } from '../graph/encode-facts.ts';
import { encodeSky } from '../graph/encode-sky.ts';
import { drawStill } from '../graph/still.ts';
import { CARDS_PER_FILE, type WireCard } from '../graph/wire.ts';
import { OWN_FOLDER } from '../links/attachment.ts';
import { truncate } from '../links/excerpt.ts';
import { shortHash } from '../links/slug.ts';
import type { Url, Urls } from '../links/urls.ts';
import type { Model } from '../model/model.ts';

/** The files that browsers load to draw the graph. Their names hold a hash, and their formats are private. */
export interface SkyUrls {
  stars: Url;
  /** A folder of numbered files. */
  cards: Url;
  /** A picture of the sky for each theme, with the sun at its centre. */
  still: { night: Url; atlas: Url };
  /** Tags, dates and the like, for the explorer and the live view. */
  facts: Url;
}

const MAX_CARD_TAGS = 5;
const MAX_CARD_SUMMARY = 140;

function addCards({ notes }: Model, files: Map<string, OutputFile>, urls: Urls): Url {
  const cards = [...notes.values()].map(
    ({ date, tags, summary }): WireCard => [
      date?.slice(0, 10) ?? '',
      tags.slice(0, MAX_CARD_TAGS),
      truncate(summary, MAX_CARD_SUMMARY),
    ],
  );
  const folder = `${OWN_FOLDER}/cards.${shortHash(JSON.stringify(cards))}`;
  for (let start = 0; start < cards.length; start += CARDS_PER_FILE)
    files.set(`${folder}/${start / CARDS_PER_FILE}.json`, {
      text: JSON.stringify(cards.slice(start, start + CARDS_PER_FILE)),
    });
  return urls.file(folder);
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
  /** Communities follow from the links, so they are found only when the file is asked for, and not on each edit. */
  function addFacts(): Url {
    const { adjacency, stars } = model.graph;
    const facts = encodeFacts(model.graph);
    const place = `${OWN_FOLDER}/facts.${shortHash(JSON.stringify(facts))}.json`;
    const ranks = stars.map(({ rank }) => rank);
    const make = async () => Buffer.from(JSON.stringify({ ...facts, community: findCommunities(adjacency, ranks) }));
    files.set(place, { make: once(make) });
    return urls.file(place);
  }
  return {
    files,
    urls: {
      still: { night: still('night'), atlas: still('atlas') },
      cards: addCards(model, files, urls),
      stars: add('sky', 'json', JSON.stringify(encodeSky(model.graph))),
      facts: addFacts(),
    },
  };
}
