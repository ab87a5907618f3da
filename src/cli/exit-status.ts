export const EXIT = {
  nothingFailed: 0,
  ruleBroken: 1,
  /** Bad config or scenario, wallet unreachable at the start, nothing selected, all skipped. */
  noRun: 2,
} as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];
