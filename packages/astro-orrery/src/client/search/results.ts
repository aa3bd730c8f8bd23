import { isComposing } from '../composing.ts';
import { make } from '../make.ts';
import type { Match } from './engine.ts';

/** Pagefind escapes angle brackets and leaves ampersands, so its excerpts are not parsed as HTML. */
export function splitExcerpt(excerpt: string): string[] {
  return excerpt.split(/<\/?mark>/).map((part) => part.replaceAll('&lt;', '<').replaceAll('&gt;', '>'));
}

const markUp = (html: string) =>
  splitExcerpt(html).map((part, index) => (index % 2 ? make('mark', { textContent: part }) : part));

export function createResult({ url, title, heading, excerpt, isLiteral }: Match): HTMLLIElement {
  const [item, link] = [make('li'), make('a', { href: url })];
  link.append(make('strong', { textContent: title, dir: 'auto' }), ' ');
  if (heading) {
    const place = make('b', { dir: 'auto' });
    place.append(...markUp(heading));
    link.append(place, ' ');
  }
  const text = make(isLiteral ? 'code' : 'span', { dir: 'auto' });
  text.append(...markUp(excerpt));
  link.append(text);
  item.append(link);
  return item;
}

/** Arrows move between the field and the results, and typing among the results goes on in the field. */
export function moveFocus(event: KeyboardEvent, input: HTMLInputElement, results: HTMLElement): void {
  if (isComposing(event) || event.ctrlKey || event.metaKey || event.altKey) return;
  const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
  if (step) {
    event.preventDefault();
    const stops = [input, ...results.querySelectorAll<HTMLElement>('a, button:not([hidden])')];
    const index = Math.max(0, stops.indexOf(event.target as HTMLElement));
    stops.at((index + step) % stops.length)?.focus();
  } else if (/^(?:\S|Backspace)$/u.test(event.key)) {
    input.focus();
  }
}
