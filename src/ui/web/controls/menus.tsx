import { FileDown, Info, Keyboard, LibraryBig, Map, RotateCcw, Save, ScanSearch, Search, Upload } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { MenuEntry, View } from '../../../model/port.ts';
import { download } from '../state/download.ts';
import { bundled, closeGame } from '../state/library.ts';
import { dialog, drawer, menu, searching, type MenuOwner } from '../state/panels.ts';
import { quickload, quicksave } from '../state/saving.ts';
import type { Session } from '../state/session.ts';
import { useStore } from '../state/store.ts';
import { Menu, type MenuItem } from '../widgets/menu.tsx';

interface Contents {
  readonly title: string;
  readonly items: readonly MenuItem[];
}

function pageMenu(session: Session): Contents {
  const saveLog = (): void => download(`${session.info.title}.txt`, session.story.transcript());
  const items = [
    { label: 'Quicksave', icon: Save, hint: 'F8', choose: () => quicksave(session) },
    { label: 'Quickload', icon: Upload, hint: 'F9', choose: () => quickload(session) },
    { label: 'Search the log', icon: Search, hint: '/', choose: () => searching.set(true) },
    { label: 'Save the log', icon: FileDown, choose: saveLog },
    { label: 'Map', icon: Map, hint: 'M', choose: () => drawer.set('map') },
    { label: 'Inspector', icon: ScanSearch, choose: () => drawer.set('inspector') },
    { label: 'Keys', icon: Keyboard, hint: '?', choose: () => dialog.set('keys') },
    { label: 'About this game', icon: Info, choose: () => dialog.set('about') },
    { label: 'Start over', icon: RotateCcw, choose: () => session.startOver() },
    ...(bundled ? [] : [{ label: 'Close the game', icon: LibraryBig, choose: () => closeGame(session) }]),
  ];
  return { title: 'Tatters', items: items.map((item) => ({ ...item, id: item.label })) };
}

function gameMenu(session: Session, view: View, owner: Exclude<MenuOwner, 'page'>): Contents | undefined {
  const itemOf = ({ id, name, label, submenu }: MenuEntry): MenuItem => ({
    id,
    label: label.trim() || name,
    submenu: submenu.map(itemOf),
    choose: () => session.send({ type: 'act', ...owner, action: name, actionId: id }),
  });
  if (owner.on === 'player') return { title: view.playerName || 'You', items: view.playerMenu.map(itemOf) };
  if (owner.on === 'room') return { title: view.room || 'This room', items: view.roomMenu.map(itemOf) };
  const thing = [...view.objects, ...view.inventory, ...view.characters].find(({ id }) => id === owner.id);
  return thing && { title: thing.label.trim(), items: thing.menu.map(itemOf) };
}

function closeMenu(): void {
  menu.set(undefined);
}

/** Whichever menu is open. It is built from the latest view, so it is never out of date. */
export function Menus({
  session,
  view,
  waiting,
}: {
  session: Session;
  view: View;
  waiting: boolean;
}): JSX.Element | null {
  const open = useStore(menu);
  const owner = open?.owner;
  const contents = owner === 'page' ? pageMenu(session) : owner && !waiting && gameMenu(session, view, owner);
  useLayoutEffect(() => {
    if (open && !contents) closeMenu();
  });
  if (!open || !contents) return null;
  return <Menu key={JSON.stringify(owner)} {...contents} anchor={open.anchor} onClose={closeMenu} />;
}
