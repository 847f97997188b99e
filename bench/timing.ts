export function median(values) {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes the measures in turn, round after round, so that a busy moment falls on all alike. Gives each one's medians. */
export async function medians(rounds, measures) {
  const samples = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(measures)) (samples[name] ??= []).push(await measure());
  }
  const byField = (results) =>
    Object.fromEntries(Object.keys(results[0]).map((field) => [field, median(results.map((result) => result[field]))]));
  return Object.fromEntries(Object.entries(samples).map(([name, results]) => [name, byField(results)]));
}

/** The same numbers at every run. */
export function picker() {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647);
}
