// A sandbox holds its providers, and their methods are given its scopes, so these types name one another.
const SANDBOX_AND_PROVIDERS =
  '^src/core/(sandbox/|provider/|delivery/channel[.]|faults/standing-faults[.])';

export default {
  forbidden: [
    {
      name: 'no-circles',
      comment: 'What a module of a circle sees of the others depends on which is loaded first.',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    {
      name: 'no-type-circles',
      comment: 'Ask for a narrower type, with only what the module uses.',
      severity: 'error',
      from: { pathNot: SANDBOX_AND_PROVIDERS },
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: '^(src|simulators|contracts)/',
    exclude: '^src/generated/',
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
  },
};
