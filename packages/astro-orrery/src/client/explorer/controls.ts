import { tally } from './catalogue.ts';
import { type Context, onClick, partOf } from './context.ts';
import { type Grouping, NO_FILTERS, type State } from './state.ts';

const MAX_OPTIONS = 500;

function withParents(name: string): string[] {
  return name.split('/').map((_, last, parts) => parts.slice(0, last + 1).join('/'));
}

/** Wires the panels' switch, and every control that is named after a key of the state. */
export function createControls(context: Context) {
  const { root, catalogue, signal, change } = context;
  const controls = [...root.querySelectorAll<HTMLInputElement | HTMLSelectElement>(':is(input, select)[name]')];
  const switches = [...root.querySelectorAll<HTMLElement>('[data-opens]')];
  const named = (name: keyof State) => controls.find((control) => control.name === name)!;

  function openPanel(name: string | undefined): void {
    for (const button of switches) {
      const isOpen = button.dataset.opens === name;
      button.ariaPressed = String(isOpen);
      partOf(root, `${button.dataset.opens}-panel`).hidden = !isOpen;
    }
  }
  for (const button of switches) button.addEventListener('click', () => openPanel(button.dataset.opens), { signal });

  const uses = {
    tag: catalogue.notes.flatMap(({ tags }) => [...new Set(tags.flatMap(withParents))]),
    category: catalogue.notes.flatMap(({ category }) => category ?? []),
    folder: catalogue.notes.flatMap(({ folder }) => (folder ? withParents(folder) : [])),
  };
  for (const key of ['tag', 'category', 'folder'] as const) {
    const select = named(key) as HTMLSelectElement;
    const counts = [...tally(uses[key])].slice(0, MAX_OPTIONS).sort(([a], [b]) => a.localeCompare(b));
    select.replaceChildren(
      select.options[0]!,
      ...counts.map(([name, count]) => new Option(`${name} (${count})`, name)),
    );
    select.parentElement!.hidden = counts.length === 0;
    named('color').querySelector<HTMLOptionElement>(`[value="${key}"]`)!.disabled = counts.length === 0;
  }
  for (const key of ['from', 'to'] as const) named(key).parentElement!.hidden = catalogue.days.length === 0;

  for (const control of controls) {
    const { name, type } = control;
    function read(): void {
      const value = type === 'checkbox' ? (control as HTMLInputElement).checked : control.value;
      if (name === 'q') openPanel('notes');
      // The legend's choices name groups of the colouring that is being left.
      const forgotten = name === 'color' && { hide: [], select: context.state().select.replace(/^group:.*/s, '') };
      change({ [name]: value, ...forgotten }, type === 'search' || type === 'date' ? 'run' : 'step');
    }
    control.addEventListener('input', read, { signal });
  }
  onClick(context, 'clear-filters', () => change(NO_FILTERS));

  function render(state: State, color: Grouping): void {
    for (const control of controls) {
      const value = { ...state, color }[control.name as keyof State];
      if (typeof value === 'boolean') (control as HTMLInputElement).checked = value;
      else if (control.value !== value) {
        control.value = String(value);
        // A filter from the URL must show, even if it is not in the list.
        if (control instanceof HTMLSelectElement && control.selectedIndex < 0) {
          control.add(new Option(String(value), String(value), false, true));
        }
      }
    }
    const isFiltered = Object.entries(NO_FILTERS).some(
      ([key, usual]) => JSON.stringify(state[key as keyof State]) !== JSON.stringify(usual),
    );
    root.toggleAttribute('data-filtered', isFiltered);
  }
  return { render, openPanel };
}
