import type { WireFacts } from '../../graph/facts-wire.ts';
import { ConnectedElement, define } from '../custom-element.ts';
import { fetchJson } from '../fetch-json.ts';
import type { SceneElement } from '../sky/scene-api.ts';
import { followScheme } from '../theme.ts';
import { partOf } from './context.ts';
import { startExplorer } from './start.ts';

class Explorer extends ConnectedElement {
  protected connected(signal: AbortSignal): void {
    followScheme(this, signal);
    partOf(this, 'retry').addEventListener('click', () => this.#load(signal), { signal });
    this.#load(signal);
  }

  async #load(signal: AbortSignal): Promise<void> {
    this.dataset.status = 'loading';
    try {
      const loadFacts = () => fetchJson<WireFacts>(this.dataset.facts!, signal);
      let facts = await loadFacts();
      await customElements.whenDefined('orrery-starfield');
      const sky = this.querySelector<SceneElement>('orrery-starfield')!;
      await sky.scene;
      // A deploy came between the two files.
      if (facts.edition !== sky.edition) [facts] = await Promise.all([loadFacts(), sky.refresh()]);
      if (facts.edition !== sky.edition) throw new Error('The stars and their facts are of different builds.');
      const scene = await sky.scene;
      if (signal.aborted) return;
      startExplorer(this, scene, facts, signal);
      this.dataset.status = 'ready';
    } catch (error) {
      if (signal.aborted) return;
      // The links that came with the page remain.
      this.dataset.status = 'failed';
      console.warn('The explorer could not start.', error);
    }
  }
}

define('orrery-explorer', Explorer);
