import { cellsOf, isArrayVariable } from '../../model/variables.ts';
import { rowText } from '../values.ts';
import { checkLength } from '../work.ts';
import { before, type Scope } from './scope.ts';

/** `[jsa:name]`: an array as a JavaScript statement. */
export function scriptArray(body: string, { context, work }: Scope): string {
  const variable = context.world.variableNamed(before('(', body));
  if (!variable || !isArrayVariable(variable)) return '';
  const quoted = variable.type !== 'VT_NUMBERARRAY';
  let length = 0;
  const write = (cell: string): string => {
    work.add(1);
    checkLength((length += cell.length));
    if (cell.includes('\\')) context.quirk('jsa-keeps-backslashes');
    const oneLine = cell.replaceAll('\r', '\\r').replaceAll('\n', '\\n');
    return quoted ? `"${oneLine.replaceAll('"', '\\"')}"` : oneLine;
  };
  const rows = variable.array.map((row) => {
    const cells = cellsOf(row);
    return cells ? `[${cells.map(write).join(',')}]` : write(rowText(row));
  });
  return `[${rows.join(',')}];`;
}
