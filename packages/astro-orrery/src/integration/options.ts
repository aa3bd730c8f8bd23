import { z } from 'zod';
import { slugOfPermalink, toSlug } from '../links/slug.ts';
import { nearestWord } from '../links/suggest.ts';
import { setupError } from './errors.ts';

const text = z.string().trim().min(1);

const plainPath = z
  .string()
  .refine((path) => slugOfPermalink(path) === toSlug(path), 'expected a plain path such as "/posts/"');

const authorSchema = z.strictObject({
  /** The sun's name. */
  name: text,
  /** A picture for the sun's card: a file in the vault, a `/path` in the public folder, or an https URL. */
  avatar: text.optional(),
  /** The sun's card shows the next of these each time it opens. */
  quotes: z.array(text).default([]),
  /**
   * What a click on the sun opens: a URL, or a `/path` within the site.
   * @default the about page, else the home page
   */
  url: text.regex(/^(?:https?:\/\/|mailto:|\/)/i, 'expected an http(s) URL, a mailto: address or a /path').optional(),
});

export const optionsSchema = z.strictObject({
  /** The Obsidian vault to publish, relative to the project root. It is only ever read. */
  vault: text,
  /**
   * The site's name.
   * @default the name of the vault's folder
   */
  title: text.optional(),
  /** Who the sun is. Without an author, it is named after the site. */
  author: authorSchema.optional(),
  /**
   * Goes before the URLs of notes, such as `'/posts/'`. The home page, the about page and permalinks go without it.
   * @default '/'
   */
  prefix: plainPath.default('/'),
  /**
   * Moves every page of the vault under a path such as `'/notes/'`, and leaves the rest of the site to the project.
   * @default '/'
   */
  mount: plainPath.default('/'),
  /**
   * A layout of the project to show the vault's pages in, such as `'./src/layouts/Base.astro'`.
   * It gets the props `title` and `description`, and the content in its default slot.
   */
  layout: text.optional(),
  /**
   * With `'marked'`, only notes that say `publish: true` are published.
   * @default 'all'
   */
  publish: z.enum(['all', 'marked']).default('all'),
  /** Notes, attachments and folders that are never published, such as `['Journal', '*.pdf']`. */
  ignore: z.array(text.max(1000)).default([]),
  /**
   * Fails a build that has any warning.
   * @default false
   */
  strict: z.boolean().default(false),
  /**
   * Keeps scripts, style sheets and event handlers in notes and SVG files. Leave it off if you clip web pages.
   * @default false
   */
  trustHtml: z.boolean().default(false),
});

export type OrreryOptions = z.input<typeof optionsSchema>;
export type Options = z.output<typeof optionsSchema>;

export interface Mistake {
  /** The way to the option, such as `['author', 'url']`. */
  keys: string[];
  message: string;
  /** Absent when there is nothing to add but where to correct it. */
  hint?: string;
}

/** Puts the first cause of a failed validation into words. */
export function explainMistake(schema: z.ZodObject, { issues }: z.ZodError): Mistake {
  // A misspelt key also shows as a missing one, and the misspelling is the cause.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!;
  const keys = issue.path.map(String);
  if (issue.code !== 'unrecognized_keys') {
    const reason = issue.message.replace(/^Invalid (?:input|option): /, '');
    return { keys, message: `Orrery's option "${keys.join('.')}" is not valid: ${reason}.` };
  }
  const known = Object.keys((keys[0] === 'author' ? authorSchema : schema).shape);
  const [key = ''] = issue.keys;
  const nearest = nearestWord(key, known);
  return {
    keys: [...keys, key],
    message: `Orrery has no option "${[...keys, key].join('.')}".`,
    hint: nearest ? `Did you mean "${nearest}"?` : `The options here are ${known.join(', ')}.`,
  };
}

export function parseOptions(input: unknown): Options {
  const result = optionsSchema.safeParse(input ?? {});
  if (result.success) return result.data;
  const { keys, message, hint } = explainMistake(optionsSchema, result.error);
  if (keys.length === 0 || keys[0] === 'vault') {
    throw setupError(
      'Orrery needs the path of a vault.',
      "Write orrery({ vault: './content' }) in your Astro configuration.",
    );
  }
  throw setupError(message, hint ?? 'Correct it in your Astro configuration.');
}
