import { printable } from '../../model/printable.ts';
import type { GameMap } from './game-map.ts';
import { describeArrival, describeEdge, SCRIPTED_COLOR, shortDirection } from './labels.ts';
import type { MapEdge } from './layout.ts';

/** In inches. */
const CELL = { width: 2.6, height: 1.3 };

/** Graphviz reads backslashes and HTML entities in a label. */
function quoted(text: string): string {
  return `"${printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;').replaceAll('\n', '\\n')}"`;
}

function attributes(values: Readonly<Record<string, string | false | null>>): string {
  const pairs = Object.entries(values).flatMap(([name, value]) => (value ? [`${name}=${quoted(value)}`] : []));
  return `[${pairs.join(', ')}]`;
}

const SCRIPTED = { style: 'dashed', color: SCRIPTED_COLOR };

function edgeAttributes(edge: MapEdge): string {
  return attributes({
    taillabel: edge.direction && shortDirection(edge.direction),
    headlabel: edge.back && shortDirection(edge.back),
    label: edge.door,
    dir: edge.back !== null && 'none',
    tooltip: describeEdge(edge),
    ...(edge.scriptedBy.length > 0 ? SCRIPTED : { style: !edge.active && 'dotted' }),
  });
}

/** The map for Graphviz. `neato` keeps the positions, and `dot` makes its own. */
export function mapAsDot({ title, nodes, edges, arrivals, rows }: GameMap): string {
  const position = (x: number, y: number): string =>
    `${(x * CELL.width).toFixed(1)},${((rows - y) * CELL.height).toFixed(1)}!`;
  const statements = [
    `graph ${attributes({ label: title, labelloc: 't', fontname: 'sans-serif' })}`,
    `node ${attributes({ shape: 'box', style: 'rounded', fontname: 'sans-serif' })}`,
    `edge ${attributes({ fontname: 'sans-serif', fontsize: '9' })}`,
    ...nodes.map(
      ({ id, name, x, y, start }) =>
        `${quoted(id)} ${attributes({ label: name || ' ', pos: position(x, y), peripheries: start && '2' })}`,
    ),
    ...edges.map((edge) => `${quoted(edge.from)} -> ${quoted(edge.to)} ${edgeAttributes(edge)}`),
    ...(arrivals.length > 0 ? [`anywhere ${attributes({ shape: 'plaintext', pos: position(-1, 0) })}`] : []),
    ...arrivals.map(
      ({ to, scriptedBy }) =>
        `anywhere -> ${quoted(to)} ${attributes({ ...SCRIPTED, tooltip: describeArrival(scriptedBy) })}`,
    ),
  ];
  return `digraph map {\n${statements.map((statement) => `  ${statement};\n`).join('')}}\n`;
}
