import type { SavedChange } from './schema.ts';

type Other = NonNullable<SavedChange['also']>[number];

/** JSON has no NaN, no infinities and no negative zero. A value without any comes back as it is. */
export function spellOutNumbers(value: unknown): unknown {
  if (typeof value === 'number') {
    return Number.isFinite(value) && !Object.is(value, -0) ? value : { number: value === 0 ? '-0' : String(value) };
  }
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(spellOutNumbers);
  let spelled = value;
  for (const key in value) {
    const inner = spellOutNumbers(Reflect.get(value, key));
    if (inner !== Reflect.get(value, key)) spelled = { ...spelled, [key]: inner };
  }
  return spelled;
}

/** Most of a save is the same few changes, such as "has been seen", to many things. Each is written once. */
export function packChanges(changes: readonly SavedChange[]): unknown[] {
  const packed = new Map<string, Omit<SavedChange, 'set' | 'also'> & { set: unknown; also?: Other[] }>();
  for (const { at, name, set: fields, place } of changes) {
    const set = spellOutNumbers(fields);
    const top = at[0];
    const likeness = JSON.stringify([top?.[0], top?.[2], at[1], set, place]);
    const first = packed.get(likeness);
    if (!first) packed.set(likeness, { at, name, set, place });
    else if (top) (first.also ??= []).push(name === undefined ? top[1] : [top[1], name]);
  }
  return [...packed.values()];
}

export function unpackChanges(packed: readonly SavedChange[]): SavedChange[] {
  return packed.flatMap(({ also = [], ...first }) => {
    const [top, ...inner] = first.at;
    if (!top) return [];
    const others = also.map((other): SavedChange => {
      const [key, name] = typeof other === 'string' ? [other] : other;
      return { ...first, at: [[top[0], key, top[2]], ...inner], name };
    });
    return [first, ...others];
  });
}
