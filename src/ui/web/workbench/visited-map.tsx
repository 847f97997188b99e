import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { MapEdge, MapNode } from '../../../tools/map/layout.ts';
import type { Session } from '../state/session.ts';
import { useStore } from '../state/store.ts';
import { useLoaded } from '../widgets/use-loaded.ts';

/** In pixels. */
const CELL = { width: 118, height: 88 };
/** A line's slope cannot show these, so they are written beside it. */
const NAMED_WAYS = ['Up', 'Down', 'In', 'Out'];

function middleOf({ x, y }: MapNode): { x: number; y: number } {
  return { x: (x + 0.5) * CELL.width, y: (y + 0.5) * CELL.height };
}

function Way({ edge, rooms }: { edge: MapEdge; rooms: ReadonlyMap<string, MapNode> }): JSX.Element | null {
  const [from, to] = [rooms.get(edge.from), rooms.get(edge.to)].map((room) => room && middleOf(room));
  if (!from || !to) return null;
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const name = NAMED_WAYS.find((way) => way === edge.direction);
  return (
    <>
      <path
        d={`M${from.x} ${from.y}L${middle.x} ${middle.y}L${to.x} ${to.y}`}
        class={name && 'stairs'}
        marker-mid={edge.back && !name ? undefined : 'url(#arrow)'}
      />
      {name && (
        <text x={middle.x + 9} y={middle.y - 4}>
          {name}
        </text>
      )}
    </>
  );
}

export function VisitedMap({ session }: { session: Session }): JSX.Element | null {
  const { view } = useStore(session.outcome).update;
  const map = useLoaded(() => session.engine.visitedMap(), [view.turn, view.room, view.exits.join(), session.info]);
  const here = useRef<HTMLLIElement>(null);
  const current = map?.nodes.find((room) => room.current);
  useLayoutEffect(() => here.current?.scrollIntoView({ block: 'center', inline: 'center' }), [current?.id]);
  if (!map) return null;
  const rooms = new Map(map.nodes.map((room) => [room.id, room]));
  const [width, height] = [map.columns * CELL.width, map.rows * CELL.height];
  return (
    <>
      <div class="map" role="group" aria-label="Rooms visited" tabIndex={0} data-own-keys>
        <div style={{ width: `${width}px`, height: `${height}px` }}>
          <svg width={width} height={height} aria-hidden="true">
            <marker id="arrow" viewBox="-4 -4 8 8" markerWidth="7" markerHeight="7" orient="auto">
              <polygon points="-3,-3 3,0 -3,3" />
            </marker>
            {map.edges.map((edge) => (
              <Way edge={edge} rooms={rooms} />
            ))}
          </svg>
          <ul>
            {map.nodes.map((room) => (
              <li
                key={room.id}
                ref={room.current ? here : null}
                aria-current={room.current ? 'location' : undefined}
                title={room.label}
                style={{ left: `${middleOf(room).x}px`, top: `${middleOf(room).y}px` }}
              >
                <span>{room.label}</span>
              </li>
            ))}
          </ul>
        </div>
      </div>
      <p class="aside">
        {map.nodes.length > 1 ? `${map.nodes.length} rooms visited` : 'Rooms appear here as you visit them.'}
      </p>
    </>
  );
}
