import { pairQuery } from '../../outputs/search/pairs.ts';
import { choosePassage, type FoundPage, type Passage } from './passage.ts';

export interface Match extends Passage {
  title: string;
}

export type TagCounts = Record<string, number>;

interface Pagefind {
  filters(): Promise<{ tag?: TagCounts }>;
  search(
    query: string | null,
    options: { filters: { tag?: string[] } },
  ): Promise<{
    results: { data(): Promise<FoundPage> }[];
    filters?: { tag?: TagCounts };
  }>;
}

export interface Engine {
  /** Counts come with a search only once this has been asked. */
  tags(): Promise<TagCounts>;
  /** Each match is a request of its own, so it is loaded when called. */
  search(query: string, tags?: string[]): Promise<{ matches: (() => Promise<Match>)[]; tags: TagCounts }>;
}

/** `names` holds the title and the aliases. */
const RANKING = { metaWeights: { title: 5, names: 20, tags: 1 } };

function startPaired(create: (options: object) => Pagefind): Pagefind {
  const root = document.documentElement;
  const { lang } = root;
  // Pagefind would divide the pairs again, and takes its language from nowhere but the page, as it starts.
  const isDivided = /^(?:zh|ja)\b/i.test(lang);
  if (isDivided) root.lang = 'en';
  const pagefind = create({ ranking: RANKING });
  if (isDivided) root.lang = lang;
  return pagefind;
}

/** `isPaired` says that the index is Orrery's own, and not one that a site has made of its pages. */
export async function loadEngine(url: string, isPaired: boolean): Promise<Engine> {
  const module = await import(/* @vite-ignore */ url);
  const pagefind: Pagefind = isPaired ? startPaired(module.createInstance) : module;
  return {
    tags: async () => (await pagefind.filters()).tag ?? {},
    async search(query, tags = []) {
      const filters = tags.length > 0 ? { tag: tags } : {};
      const found = await pagefind.search((isPaired ? pairQuery(query) : query) || null, { filters });
      return {
        tags: found.filters?.tag ?? {},
        matches: found.results.map((result) => async () => {
          const page = await result.data();
          const { url, excerpt, meta } = page;
          return { title: meta.title ?? url, ...(isPaired ? choosePassage(page, query) : { url, excerpt }) };
        }),
      };
    },
  };
}
