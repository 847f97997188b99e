import type { ActTarget } from '../../../model/port.ts';
import { Store } from './store.ts';

/** What is open over or beside the game. */

export type DialogName = 'saves' | 'settings' | 'about' | 'keys' | 'errors' | 'picture';
export const dialog = new Store<DialogName | undefined>(undefined);

export type DrawerName = 'map' | 'inspector';
export const drawer = new Store<DrawerName | undefined>(undefined);

export const searching = new Store(false);

/** Whose menu it is: something in the game, or the page's own. */
export type MenuOwner = { readonly on: ActTarget; readonly id?: string } | 'page';
export const menu = new Store<{ readonly owner: MenuOwner; readonly anchor: HTMLElement } | undefined>(undefined);

export function toggleDrawer(name: DrawerName): void {
  drawer.set(drawer.value === name ? undefined : name);
}

export function closePanels(): void {
  for (const panel of [dialog, drawer, menu]) panel.set(undefined);
  searching.set(false);
}

interface MenuOpener {
  readonly type: 'button';
  readonly 'aria-haspopup': 'menu';
  readonly onClick: (event: MouseEvent) => void;
  readonly onContextMenu: (event: MouseEvent) => void;
}

/** A button's attributes. One click opens the menu, and so do RAGS's right click and double click. */
export function opensMenu(owner: MenuOwner): MenuOpener {
  const open = (event: MouseEvent): void => {
    event.preventDefault();
    const anchor = event.currentTarget as HTMLElement;
    const closes = menu.value?.anchor === anchor && event.detail === 1;
    menu.set(closes ? undefined : { owner, anchor });
  };
  return { type: 'button', 'aria-haspopup': 'menu', onClick: open, onContextMenu: open };
}
