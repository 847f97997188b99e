import { useEffect, useState } from 'preact/hooks';

/** What `load` last gave, or nothing at first. It loads again when `inputs` change, and ignores overtaken answers. */
export function useLoaded<Value>(load: () => Promise<Value>, inputs: readonly unknown[]): Value | undefined {
  const [loaded, setLoaded] = useState<Value>();
  useEffect(() => {
    let wanted = true;
    void load().then((value) => wanted && setLoaded(value));
    return () => void (wanted = false);
  }, inputs);
  return loaded;
}
