import { type DateTime, localNow, partsOf } from '../../dotnet/date-time.ts';
import { formatDate } from '../../dotnet/format-date.ts';
import { formatDouble, parseDouble } from '../../dotnet/numbers.ts';
import { parseDate } from '../../dotnet/parse-date.ts';
import type { VariableType } from '../../model/enums.ts';
import type { ArrayRow } from '../../model/game.ts';
import { isDate } from '../../model/variables.ts';
import { branch, leaf, storedXml } from '../action-xml/element.ts';
import { XmlReader } from '../action-xml/parse-xml.ts';

const SEPARATOR = '*S*E*P*';

const SINGLE_READERS: Readonly<Partial<Record<VariableType, (text: string) => ArrayRow | undefined>>> = {
  VT_NUMBERARRAY: parseDouble,
  VT_STRINGARRAY: (text) => text,
  VT_DATETIMEARRAY: (text) => parseDate(text, localNow()),
};

/** The array that the texts of `ArrayItem`s make. Like RAGS, it stops silently at one that does not convert. */
function arrayOfTexts(texts: readonly string[], type: VariableType): ArrayRow[] {
  const readSingle = SINGLE_READERS[type];
  const rows: ArrayRow[] = [];
  for (const text of texts) {
    if (!readSingle && !text.includes(SEPARATOR)) continue;
    const row = text.includes(SEPARATOR) ? text.split(SEPARATOR) : readSingle?.(text);
    if (row === undefined) break;
    rows.push(row);
  }
  return rows;
}

/** Throws `Damage` if the XML is broken. */
export function readArray(xml: string, type: VariableType): ArrayRow[] {
  if (xml.trim() === '') return [];
  const items = new XmlReader(xml).read().children.filter(({ name }) => name === 'ArrayItem');
  return arrayOfTexts(
    items.map(({ text }) => text),
    type,
  );
}

function dateText(date: DateTime): string {
  return formatDate(date, partsOf(date).millisecond === 0 ? 'G' : 'M/d/yyyy h:mm:ss.fff tt');
}

/** As RAGS writes a row, but with more digits where RAGS would lose some. */
function textOfArrayRow(row: ArrayRow): string {
  if (typeof row === 'string') return row;
  if (typeof row !== 'number') return isDate(row) ? dateText(row) : row.join(SEPARATOR);
  const short = formatDouble(row);
  return Object.is(parseDouble(short), row) ? short : String(row);
}

export function arrayXml(rows: readonly ArrayRow[]): string {
  const items = rows.map((row) => leaf('ArrayItem', textOfArrayRow(row)));
  return items.length === 0 ? '' : storedXml(branch('ArrayItems', items));
}
