import { parentPort } from 'node:worker_threads';
import { type BundledLanguage, bundledLanguages, createHighlighter } from 'shiki';
import { once } from '../../core/collections.ts';
import type { Answer, Coloured, Question } from './colour.ts';

const THEMES = { light: 'github-light-default', dark: 'github-dark-default' } as const;

const highlighter = once(() => createHighlighter({ themes: Object.values(THEMES), langs: [] }));

/** For both themes, loading only the grammars in use. */
async function colour({ language, code }: Question): Promise<Coloured> {
  if (!Object.hasOwn(bundledLanguages, language)) return undefined;
  const shiki = await highlighter();
  if (!shiki.getLoadedLanguages().includes(language)) await shiki.loadLanguage(language as BundledLanguage);
  // The time limit is off, because with it a busy machine would give other bytes.
  const limits = { tokenizeTimeLimit: 0, tokenizeMaxLineLength: 2000 };
  const [pre] = shiki.codeToHast(code, { lang: language, themes: THEMES, defaultColor: false, ...limits }).children;
  return pre?.type === 'element' ? pre.children : undefined;
}

const answer = (message: Answer): void => parentPort!.postMessage(message);

parentPort!.on('message', (question: Question) =>
  colour(question).then(
    (coloured) => answer({ id: question.id, coloured }),
    (error) => answer({ id: question.id, error }),
  ),
);
