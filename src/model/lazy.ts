/** Makes a value at the first call and keeps it. */
export function lazy<Value extends object | string>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
