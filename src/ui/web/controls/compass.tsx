import type { CSSProperties, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { View } from '../../../model/port.ts';
import { MediaImage } from '../stage/media.tsx';
import type { Session } from '../state/session.ts';

/** Clockwise from the top. */
const ROSE = ['North', 'NorthEast', 'East', 'SouthEast', 'South', 'SouthWest', 'West', 'NorthWest'];
const OTHER_WAYS = ['Up', 'Down', 'In', 'Out'];
/** How far the buttons are from the middle, in percent of the rose's width. */
const RADIUS = 39;

function shortName(direction: string): string {
  return ROSE.includes(direction) ? direction.replace(/[a-z]/g, '') : direction;
}

function Rose({ exits }: { exits: readonly string[] }): JSX.Element {
  const point = (direction: string): JSX.Element => {
    const eighths = ROSE.indexOf(direction);
    const [length, width] = eighths % 2 ? [22, 4.5] : [28, 6];
    return (
      <g class={exits.includes(direction) ? 'open' : undefined} transform={`rotate(${eighths * 45})`}>
        <path class="lit" d={`M0 0L${-width} ${-width}L0 ${-length}z`} />
        <path d={`M0 0L${width} ${-width}L0 ${-length}z`} />
      </g>
    );
  };
  return (
    <svg viewBox="-50 -50 100 100" aria-hidden="true">
      <circle r={RADIUS} />
      <circle r="17" />
      {ROSE.filter((_, at) => at % 2).map(point)}
      {ROSE.filter((_, at) => at % 2 === 0).map(point)}
      <circle class="pin" r="1.8" />
    </svg>
  );
}

export function Compass({ session, view, waiting }: { session: Session; view: View; waiting: boolean }): JSX.Element {
  const { compass: points, pictures } = view;
  const way = (direction: string, style?: CSSProperties): JSX.Element => {
    const point = points.find((candidate) => candidate.direction === direction);
    const label = point?.destination ? `${direction}: ${point.destination}` : direction;
    const usable = point !== undefined && !waiting;
    return (
      <button
        type="button"
        class={point ? 'way open' : 'way'}
        style={style}
        aria-label={label}
        title={point && label}
        aria-disabled={!usable}
        tabIndex={point ? undefined : -1}
        onClick={() => usable && void session.send({ type: 'go', direction })}
        data-mark={shortName(direction)}
      />
    );
  };
  const onRose = (direction: string, eighths: number): JSX.Element => {
    const angle = (eighths * Math.PI) / 4;
    return way(direction, { left: `${50 + RADIUS * Math.sin(angle)}%`, top: `${50 - RADIUS * Math.cos(angle)}%` });
  };
  return useMemo(
    () => (
      <section class="compass" aria-label="Compass">
        <div class="rose">
          {pictures.compass ? (
            <MediaImage shelf={session.shelf} name={pictures.compass} />
          ) : (
            <Rose exits={view.exits} />
          )}
          {ROSE.map(onRose)}
        </div>
        <div class="other-ways">
          {pictures.upDown && <MediaImage shelf={session.shelf} name={pictures.upDown} />}
          {OTHER_WAYS.map((direction) => way(direction))}
        </div>
        <ul class="destinations" aria-hidden="true">
          {points.map(({ direction, destination }) => (
            <li>
              <b>{shortName(direction)}</b> {destination}
            </li>
          ))}
        </ul>
      </section>
    ),
    [session.info, JSON.stringify(points), pictures.compass, pictures.upDown, waiting],
  );
}
