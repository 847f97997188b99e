import { printable, printableLine } from '../../model/printable.ts';
import { escapeText } from '../markup.ts';
import type { GameMap } from './game-map.ts';
import { Grid, type Point } from './grid.ts';
import { describeArrival, describeEdge, SCRIPTED_COLOR, shortDirection } from './labels.ts';
import type { MapEdge, MapNode } from './layout.ts';
import { BOX, CELL, centreOf, routeOf, type Route } from './svg-geometry.ts';

const MARGIN = 24;
const HEADER = 84;
const MIN_WIDTH = 760;
const LINE_LENGTH = 19;

const STYLE = `
svg { font: 12px system-ui, sans-serif; }
text { fill: #23211d; text-anchor: middle; dominant-baseline: central; }
.heading, .legend text { text-anchor: start; }
.heading { font-size: 22px; font-weight: 600; }
.room rect { fill: #fff; stroke: #6b675e; }
.start rect { fill: #e2f0df; stroke: #2f6b2a; stroke-width: 2.5; }
.way path { fill: none; stroke: #55524a; stroke-width: 1.6; }
.way text { font-size: 10px; stroke: #faf8f3; stroke-width: 4; paint-order: stroke; }
.way rect { fill: #55524a; }
.one-way path { marker-end: url(#arrow); }
.inactive path { stroke-dasharray: 1 4; stroke-linecap: round; }
.scripted path { stroke: ${SCRIPTED_COLOR}; stroke-dasharray: 6 4; marker-end: url(#scripted-arrow); }
.arrival { fill: ${SCRIPTED_COLOR}; }
.far path, .far rect { opacity: 0.25; }
.way:hover path { opacity: 1; stroke-width: 3.5; }
`;

const arrow = (id: string, color: string): string =>
  `<marker id="${id}" viewBox="0 0 10 10" refX="9" refY="5" markerUnits="userSpaceOnUse" markerWidth="9" markerHeight="9" orient="auto"><path d="M0 0L10 5L0 10z" fill="${color}"/></marker>`;

const pair = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;
const tooltip = (text: string): string => `<title>${escapeText(printable(text))}</title>`;
const doorAt = (point: Point): string =>
  `<rect x="-4" y="-4" width="8" height="8" transform="translate(${pair(point)})"/>`;
const arrivalAt = (point: Point, title = ''): string =>
  `<path class="arrival" d="M${pair(point)}l-7 -12h14z">${title}</path>`;

function textAt({ x, y }: Point, text: string): string {
  return `<text x="${Math.round(x)}" y="${Math.round(y)}">${escapeText(printableLine(text))}</text>`;
}

/** At most two lines, broken at a space where there is one. */
function wrap(name: string): string[] {
  const letters = [...name.trim()];
  if (letters.length <= LINE_LENGTH) return [name];
  const space = letters.lastIndexOf(' ', LINE_LENGTH);
  const rest = letters.slice(space > 0 ? space + 1 : LINE_LENGTH);
  const second = rest.length > LINE_LENGTH ? [...rest.slice(0, LINE_LENGTH - 1), '…'] : rest;
  return [letters.slice(0, space > 0 ? space : LINE_LENGTH).join(''), second.join('')];
}

function roomSvg(node: MapNode): string {
  const centre = centreOf(node);
  const lines = wrap(node.name);
  return [
    node.start ? '<g class="room start" id="start">' : '<g class="room">',
    tooltip(node.label === node.name ? node.name : `${node.name}, shown as ${node.label}`),
    `<rect x="${centre.x - BOX.width / 2}" y="${centre.y - BOX.height / 2}" width="${BOX.width}" height="${BOX.height}" rx="6"/>`,
    ...lines.map((line, index) => textAt({ x: centre.x, y: centre.y + (index - (lines.length - 1) / 2) * 15 }, line)),
    '</g>',
  ].join('');
}

function waySvg(
  edge: MapEdge,
  ends: string,
  { curve: [start, ...rest], middle, labels, isTrue, isFar }: Route,
): string {
  const kind = edge.scriptedBy.length > 0 ? 'scripted' : edge.back === null && 'one-way';
  const classes = ['way', kind, !edge.active && 'inactive', isFar && 'far'].filter(Boolean).join(' ');
  const label = (direction: string | null, at: Point): string =>
    direction && !isTrue ? textAt(at, shortDirection(direction)) : '';
  return [
    `<g class="${classes}">`,
    tooltip(`${ends}: ${describeEdge(edge)}`),
    `<path d="M${pair(start)}C${rest.map(pair).join(' ')}"/>`,
    edge.door === null ? '' : doorAt(middle),
    label(edge.direction, labels[0]),
    label(edge.back, labels[1]),
    '</g>',
  ].join('');
}

function legendSvg(): string {
  const line = (classes: string, extra = ''): string => `<g class="way ${classes}"><path d="M0 0H26"/>${extra}</g>`;
  const entries: [sample: string, meaning: string][] = [
    ['<g class="start"><rect y="-7" width="26" height="14" rx="3"/></g>', 'start'],
    [line('one-way'), 'one way'],
    [line('inactive'), 'inactive'],
    [line('', doorAt({ x: 13, y: 0 })), 'door'],
    [line('scripted'), 'scripted move'],
    [arrivalAt({ x: 19, y: 6 }), 'scripted move from anywhere'],
  ];
  let x = MARGIN;
  const groups = entries.map(([sample, meaning]) => {
    const group = `<g transform="translate(${x} 66)">${sample}${textAt({ x: 33, y: 0 }, meaning)}</g>`;
    x += 54 + meaning.length * 6.5;
    return group;
  });
  return `<g class="legend">${groups.join('')}</g>`;
}

function contentSvg({ nodes, edges, arrivals }: GameMap): string[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const grid = new Grid();
  for (const node of nodes) grid.put(node.id, node);
  const ways = edges.flatMap((edge) => {
    const [from, to] = [byId.get(edge.from), byId.get(edge.to)];
    if (!from || !to) return [];
    const route = routeOf(edge, from, to, (cell) => !grid.isFree(cell));
    return [waySvg(edge, `${from.name} to ${to.name}`, route)];
  });
  const marks = arrivals.map(({ to, scriptedBy }) => {
    const { x, y } = centreOf(byId.get(to) ?? { x: 0, y: 0 });
    return arrivalAt({ x: x - BOX.width / 2 + 22, y: y - BOX.height / 2 + 2 }, tooltip(describeArrival(scriptedBy)));
  });
  return [...ways, ...nodes.map(roomSvg), ...marks];
}

/** The map as a picture that needs no other file. Pointing at a room or a line tells more. */
export function mapAsSvg(map: GameMap): string {
  const width = Math.max(map.columns * CELL.width + 2 * MARGIN, MIN_WIDTH);
  const height = map.rows * CELL.height + HEADER + 2 * MARGIN;
  const title = escapeText(printableLine(map.title || 'Map'));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<defs>${arrow('arrow', '#55524a')}${arrow('scripted-arrow', SCRIPTED_COLOR)}</defs>`,
    '<rect width="100%" height="100%" fill="#faf8f3"/>',
    `<text class="heading" x="${MARGIN}" y="34">${title}</text>`,
    legendSvg(),
    `<g transform="translate(${MARGIN} ${HEADER + MARGIN / 2})">`,
    ...contentSvg(map),
    '</g>',
    '</svg>\n',
  ].join('\n');
}
