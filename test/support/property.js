/** HDOC_SEED and HDOC_RUNS make a longer search, by hand. */
export const settings = (runs) => ({
  seed: Number(process.env.HDOC_SEED ?? 2026),
  numRuns: Number(process.env.HDOC_RUNS ?? runs),
});
