const HYPHENATED = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;
const BARE = /^[\da-f]{32}$/;
const BRACKETED = /^(?:\{.{36}\}|\(.{36}\))$/;
const STRUCTURE = /^\{(?:0x[\da-f]+,){3}\{(?:0x[\da-f]+,){7}0x[\da-f]+\}\}$/;
const FIELD_WIDTHS = [8, 4, 4, 2, 2, 2, 2, 2, 2, 2, 2];
const SHORTEST = 32;

/** `new Guid(text).ToString()`, or undefined where that throws. */
export function parseGuid(text: string): string | undefined {
  if (text.length < SHORTEST) return undefined;
  if (HYPHENATED.test(text)) return text;
  const lower = text.trim().toLowerCase();
  const inner = BRACKETED.test(lower) ? lower.slice(1, -1) : lower;
  if (HYPHENATED.test(inner)) return inner;
  const digits = BARE.test(lower) ? lower : structureDigits(lower.replace(/\s/g, ''));
  return digits?.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** The 32 digits of `{0x…,0x…,0x…,{0x…, …}}`, whose numbers may be short. */
function structureDigits(text: string): string | undefined {
  if (!STRUCTURE.test(text)) return undefined;
  const fields = text.replace(/[{}]/g, '').split(',');
  const digits = fields.map((field, index) => field.replace(/^0x0*/, '').padStart(FIELD_WIDTHS[index] ?? 0, '0'));
  const joined = digits.join('');
  return BARE.test(joined) ? joined : undefined;
}
