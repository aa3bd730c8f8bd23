import type { Controls } from './controls.ts';
import { followGestures } from './gestures.ts';
import { NO_STAR } from './scene-api.ts';

/**
 * The canvas lies inside a link that is pointed at the star under the pointer, so clicks, modified clicks and
 * page routers all work as on any link. A first tap only selects, and so does a first click while exploring.
 */
export function followPointer(
  host: HTMLElement,
  link: HTMLAnchorElement,
  controls: Controls,
  mayNavigate: (star: number) => boolean,
  signal: AbortSignal,
): void {
  // A sky within a page leaves the wheel and the finger to the page until it is clicked.
  const engage = (isEngaged: boolean) => host.toggleAttribute('data-engaged', isEngaged);
  const takesWheel = () => host.matches('[data-engaged], [data-explore], [data-fullscreen]');
  const hasMoved = followGestures(link, controls, takesWheel, signal);
  let pressed: { star: number; isTouch: boolean } | undefined;

  function pick({ clientX, clientY, pointerType }: PointerEvent): number {
    const { left, top } = link.getBoundingClientRect();
    return controls.pick(clientX - left, clientY - top, pointerType === 'touch');
  }

  function press(event: PointerEvent): void {
    pressed = { star: pick(event), isTouch: event.pointerType === 'touch' };
    controls.aim(pressed.star);
  }

  function track(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    if (!event.buttons) controls.hover(pick(event));
    else if (hasMoved()) controls.hover(NO_STAR);
  }

  function opens(event: MouseEvent): boolean {
    // Enter, which the keyboard turns into a click.
    if (!pressed || event.detail === 0) return mayNavigate(controls.selected);
    const { star, isTouch } = pressed;
    if (hasMoved()) return false;
    engage(true);
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.button !== 0;
    const selectsFirst = (isTouch || host.hasAttribute('data-explore')) && !isModified && star !== controls.selected;
    if (star !== NO_STAR && !selectsFirst) return mayNavigate(star);
    controls.choose(star);
    return false;
  }

  function click(event: MouseEvent): void {
    if (event.button === 2 || opens(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function leave({ pointerType }: PointerEvent): void {
    if (pointerType !== 'touch') controls.hover(NO_STAR);
  }

  link.addEventListener('pointermove', track, { signal });
  link.addEventListener('pointerdown', press, { signal });
  link.addEventListener('pointerleave', leave, { signal });
  link.addEventListener('click', click, { signal });
  link.addEventListener('auxclick', click, { signal });
  host.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'touch' || engage(false), { signal });
  document.addEventListener('pointerdown', ({ target }) => host.contains(target as Node) || engage(false), { signal });
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && engage(false), { signal });
}
