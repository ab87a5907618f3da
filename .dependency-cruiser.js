// Imports of types alone are compiled away, so they are not followed.
export default {
  forbidden: [
    {
      name: 'no-circles',
      comment: 'What a module of a circle sees of the others depends on which is loaded first.',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: '^(src|simulators|contracts)/',
    exclude: '^src/generated/',
    tsConfig: { fileName: 'tsconfig.json' },
    skipAnalysisNotInRules: true,
  },
};
