import { parseBoolean } from '../../dotnet/booleans.ts';
import { addMilliseconds } from '../../dotnet/date-time.ts';
import { formatDate } from '../../dotnet/format-date.ts';
import { formatDouble, parseDouble } from '../../dotnet/numbers.ts';
import { parseDate } from '../../dotnet/parse-date.ts';
import { SqlError } from '../errors.ts';
import { DAY_MS, DAY_ZERO } from './dates.ts';
import { define } from './sql-function.ts';

/** CONVERT's styles. Those below 100 are the same with two digits for the year. */
const DATE_STYLES: Partial<Record<number, string>> = {
  101: 'MM/dd/yyyy',
  102: 'yyyy.MM.dd',
  103: 'dd/MM/yyyy',
  104: 'dd.MM.yyyy',
  105: 'dd-MM-yyyy',
  106: 'dd MMM yyyy',
  107: 'MMM dd, yyyy',
  108: 'HH:mm:ss',
  110: 'MM-dd-yyyy',
  111: 'yyyy/MM/dd',
  112: 'yyyyMMdd',
  113: 'dd MMM yyyy HH:mm:ss:fff',
  114: 'HH:mm:ss:fff',
  120: 'yyyy-MM-dd HH:mm:ss',
  121: 'yyyy-MM-dd HH:mm:ss.fff',
  126: "yyyy-MM-dd'T'HH:mm:ss.fff",
};
const ALWAYS_FULL_YEAR = [13, 20, 21];

function cannotConvert(value: string | number): never {
  throw new SqlError(`Data conversion failed. [ Value = ${String(value).slice(0, 100)} ]`);
}

function dateToText(ms: number, style: number): string {
  // The default pads the day and the hour with spaces.
  if (style % 100 === 0) return formatDate({ ms }, 'MMM dd yyyy hh:mmtt').replace(/ 0(\d[ :])/g, '  $1');
  const pattern = DATE_STYLES[100 + (style % 100)] ?? cannotConvert(style);
  return formatDate({ ms }, style > 100 || ALWAYS_FULL_YEAR.includes(style) ? pattern : pattern.replace('yyyy', 'yy'));
}

function textToDate(text: string): number {
  const spelled = text.trim().replace(/^(\d{4})(\d\d)(\d\d)\b/, '$1-$2-$3');
  return spelled ? (parseDate(spelled, { ms: DAY_ZERO }) ?? cannotConvert(text)).ms : DAY_ZERO;
}

function textToInt(text: string): number {
  return /^([+-]?\d{1,18})?$/.test(text.trim()) ? Number(text) : cannotConvert(text);
}

function textToFloat(text: string): number {
  const number = text.trim() ? parseDouble(text) : 0;
  return number !== undefined && Number.isFinite(number) ? number : cannotConvert(text);
}

export const CONVERSIONS = {
  dateToDays: define(['date'], 'float', ([ms]) => (ms - DAY_ZERO) / DAY_MS),
  dateToText: define(['date', 'int'], 'text', ([ms, style]) => dateToText(ms, style)),
  daysToDate: define(['float'], 'date', ([days]) => addMilliseconds({ ms: DAY_ZERO }, days * DAY_MS).ms),
  decimalToText: define(['decimal', 'int'], 'text', ([number, scale]) => number.toFixed(scale)),
  fit: define(['text', 'int'], 'text', ([text, length]) => {
    if (text.length > length) throw new SqlError('The data was truncated while converting from one type to another.');
    return text;
  }),
  floatToText: define(['float'], 'text', ([number]) => formatDouble(number)),
  textToBit: define(['text'], 'bit', ([text]) => Number(parseBoolean(text) ?? textToInt(text) !== 0)),
  textToDate: define(['text'], 'date', ([text]) => textToDate(text)),
  textToFloat: define(['text'], 'float', ([text]) => textToFloat(text)),
  textToInt: define(['text'], 'int', ([text]) => textToInt(text)),
};
