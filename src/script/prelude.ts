import { RESULT_NAME } from './dialect-parser.ts';
import { RESULT_CHARACTERS, RESULT_DEPTH, RESULT_ELEMENTS } from './limits.ts';

/** A value on its way out of QuickJS. A number travels as JavaScript writes it, since JSON has no `NaN`. */
export type Encoded = string | boolean | { number: string } | { text: string; elements: Encoded[] };

export type Report = { value?: Encoded } | { stopped: 'stack' | 'memory' | 'result' } | { threw: true };

/** JScript's ways of writing a date. Local time is UTC in here. */
const DATES = `
  const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
  const MONTHS = 'January February March April May June July August September October November December'.split(' ');
  const two = (number) => (number < 10 ? '0' : '') + number;
  const minutes = (date) => ':' + two(date.getMinutes()) + ':' + two(date.getSeconds());
  const time = (date) => two(date.getHours()) + minutes(date) + ' UTC';
  const day = (date) =>
    DAYS[date.getDay()].slice(0, 3) + ' ' + MONTHS[date.getMonth()].slice(0, 3) + ' ' + date.getDate();
  const longDate = (date) =>
    DAYS[date.getDay()] + ', ' + MONTHS[date.getMonth()] + ' ' + date.getDate() + ', ' + date.getFullYear();
  const longTime = (date) => (date.getHours() % 12 || 12) + minutes(date) + (date.getHours() < 12 ? ' AM' : ' PM');
  const writers = {
    toString: (date) => day(date) + ' ' + time(date) + ' ' + date.getFullYear(),
    toDateString: (date) => day(date) + ' ' + date.getFullYear(),
    toTimeString: time,
    toLocaleString: (date) => longDate(date) + ' ' + longTime(date),
    toLocaleDateString: longDate,
    toLocaleTimeString: longTime,
  };
  for (const name in writers) {
    Date.prototype[name] = function () {
      return isNaN(this.getTime()) ? 'NaN' : writers[name](this);
    };
  }
  Date.prototype.getYear = function () {
    const year = this.getFullYear();
    return year >= 1900 && year < 2000 ? year - 1900 : year;
  };`;

/** Mulberry32. */
const RANDOM = `
  const { imul } = Math;
  let state = 0;
  Math.random = function () {
    state = (state + 0x6d2b79f5) | 0;
    let bits = imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 4294967296;
  };`;

/** Uses only what it took before the script ran, because a script may redefine any built-in. */
const ENCODING = `
  const { stringify: quote, parse } = JSON;
  const { isArray } = Array;
  const toText = String;
  const TOO_LARGE = {};
  let characters = 0;
  let elements = 0;
  function encodeText(value) {
    const text = toText(value);
    if ((characters += text.length) > ${RESULT_CHARACTERS}) throw TOO_LARGE;
    return quote(text);
  }
  function encode(value, depth) {
    if (value === undefined || value === null) return '""';
    if (typeof value === 'boolean') return toText(value);
    if (typeof value === 'number') return '{"number":"' + value + '"}';
    if (!isArray(value)) return encodeText(value);
    const { length } = value;
    if ((elements += length) > ${RESULT_ELEMENTS} || depth > ${RESULT_DEPTH}) throw TOO_LARGE;
    let json = '{"text":' + encodeText(value) + ',"elements":[';
    for (let index = 0; index < length; index++) json += (index ? ',' : '') + encode(value[index], depth + 1);
    return json + ']}';
  }`;

/** Runs once inside QuickJS. Its value is a function from the JSON of `[source, seed]` to the JSON of a `Report`. */
export const PRELUDE = `
let ${RESULT_NAME};
(function () {
  ${DATES}
  ${RANDOM}
  ${ENCODING}
  const evaluateGlobally = eval;
  const Internal = InternalError;
  return function (request) {
    const fields = parse(request);
    state = fields[1];
    try {
      evaluateGlobally(fields[0]);
      return ${RESULT_NAME} === undefined ? '{}' : '{"value":' + encode(${RESULT_NAME}, 1) + '}';
    } catch (error) {
      if (error === TOO_LARGE) return '{"stopped":"result"}';
      if (!(error instanceof Internal)) return '{"threw":true}';
      return error.message === 'stack overflow' ? '{"stopped":"stack"}' : '{"stopped":"memory"}';
    }
  };
})()`;
