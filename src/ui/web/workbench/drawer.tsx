import { X } from 'lucide';
import type { JSX } from 'preact';
import { drawer, type DrawerName } from '../state/panels.ts';
import type { Session } from '../state/session.ts';
import { useStore } from '../state/store.ts';
import { IconButton } from '../widgets/icon.tsx';
import { InspectorPanel } from './inspector-panel.tsx';
import { VisitedMap } from './visited-map.tsx';

function close(): void {
  drawer.set(undefined);
}

/** The map and the inspector stay open beside the game while it is played. */
export function Drawer({ session }: { session: Session }): JSX.Element | null {
  const open = useStore(drawer);
  if (!open) return null;
  const tab = (name: DrawerName, label: string): JSX.Element => (
    <button type="button" class="tab" aria-pressed={open === name} onClick={() => drawer.set(name)}>
      {label}
    </button>
  );
  return (
    <aside
      class="drawer"
      aria-label="Map and inspector"
      onKeyDown={(event) => event.key === 'Escape' && !event.defaultPrevented && close()}
    >
      <div class="drawer-head">
        {tab('map', 'Map')}
        {tab('inspector', 'Inspector')}
        <IconButton shape={X} label="Close the panel" onClick={close} />
      </div>
      {open === 'map' ? <VisitedMap session={session} /> : <InspectorPanel session={session} />}
    </aside>
  );
}
