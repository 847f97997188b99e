import { Mistake, type Parameter, type Variation } from './script.ts';
import { readList } from './words.ts';

const PLACEHOLDER = /\{\{(\w+)\}\}|\{(\w+)\}/g;

/** Reads the two halves of `vary NAME: VALUES`. */
export function readParameter(name: string, written: string): Parameter {
  if (!/^[a-z]\w*$/i.test(name)) throw new Mistake('A parameter is named by one word, as in "vary name: Pat, Robin".');
  const range = /^(-?\d+)\s*\.\.\s*(-?\d+)$/.exec(written.trim());
  if (!range) {
    const values = [...new Set(readList(written))];
    if (values.length === 0) throw new Mistake(`"${name}" needs a list of values, or a range such as 1..10.`);
    return { name, values };
  }
  const [first, last] = [Number(range[1]), Number(range[2])];
  const count = last - first + 1;
  if (count < 1) throw new Mistake('A range goes from the lower number to the higher.');
  if (![first, last, count].every(Number.isSafeInteger)) throw new Mistake('The numbers of this range are too large.');
  return { name, first, count };
}

export function sizeOf(parameter: Parameter): number {
  return 'values' in parameter ? parameter.values.length : parameter.count;
}

export function valueAt(parameter: Parameter, index: number): string {
  return 'values' in parameter ? (parameter.values[index] ?? '') : String(parameter.first + index);
}

/** Puts in the value for each `{name}`. `{{name}}` gives `{name}`; braces around any other word are just text. */
export function fillText(text: string, variation: Variation): string {
  return text.replace(PLACEHOLDER, (whole, escaped?: string, plain?: string) => {
    const name = escaped ?? plain ?? '';
    if (!Object.hasOwn(variation, name)) return whole;
    return escaped ? `{${name}}` : (variation[name] ?? '');
  });
}

/** Changes every text in a part of a script, but not the tags that say what kind of part it is. */
export function mapTexts<Part>(part: Part, change: (text: string) => string): Part {
  if (typeof part === 'string') return change(part) as Part;
  if (typeof part !== 'object' || part === null) return part;
  if (Array.isArray(part)) return part.map((entry: unknown) => mapTexts(entry, change)) as Part;
  const entries = Object.entries(part).map(([key, value]) => [key, key === 'kind' ? value : mapTexts(value, change)]);
  return Object.fromEntries(entries) as Part;
}

/** Lines are parsed before they are filled, so no value can change what one means. */
export function fill<Part>(part: Part, variation: Variation): Part {
  return mapTexts(part, (text) => fillText(text, variation));
}

/** `name=Pat, seed=3`. */
export function describeVariation(variation: Variation): string {
  return Object.entries(variation)
    .map(([name, value]) => `${name}=${value}`)
    .join(', ');
}
