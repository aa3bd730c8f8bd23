import { decodeSky } from '../../graph/wire.ts';
import { make } from '../make.ts';
import { nearestNotes } from './nearest-notes.ts';

/** On the 404 page. The sky's file already holds every title and address. */
class NearMatches extends HTMLElement {
  async connectedCallback(): Promise<void> {
    const wire = await fetch(this.dataset.sky!)
      .then((response) => response.json())
      .catch(() => undefined);
    const items = nearestNotes(location.pathname, wire ? decodeSky(wire) : []).map(({ title, url }) => {
      const item = make('li', '');
      item.append(make('a', '', { href: url, textContent: title }));
      return item;
    });
    this.querySelector('h2')!.hidden = items.length === 0;
    this.querySelector('ul')!.replaceChildren(...items);
  }
}

customElements.define('orrery-near-matches', NearMatches);
