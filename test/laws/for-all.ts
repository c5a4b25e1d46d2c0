import fc from 'fast-check';

/** Checks a law on seeded random inputs: as many as `LAW_RUNS` says, else `runs`. `LAW_SEED` draws other ones. */
export const forAll = (arbitrary, check, runs = 40) =>
  fc.assert(fc.property(arbitrary, check), {
    seed: Number(process.env.LAW_SEED ?? 2026),
    numRuns: Number(process.env.LAW_RUNS ?? runs),
    endOnFailure: true,
  });
