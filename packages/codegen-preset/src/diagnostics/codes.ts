/** Every diagnostic's stable code. Each has a row in `docs/diagnostics.md`; a code is never reused. */
export const CODES = {
  invalidConfig: 'GL101',
  unknownOption: 'GL102',
  unknownTypeInConfig: 'GL103',
  unresolvedImport: 'GL104',
  noMatchingFiles: 'GL201',
  unreadableSource: 'GL202',
  syntaxError: 'GL203',
  inputTooLarge: 'GL204',
  invalidSchema: 'GL301',
  conflictingDefinitions: 'GL302',
  repeatedDefinition: 'GL303',
  misplacedDirective: 'GL304',
  invalidDirectiveArgument: 'GL305',
  foreignDirective: 'GL306',
  undeclaredDirective: 'GL307',
  unusedTag: 'GL308',
  deprecatedImplementation: 'GL309',
  unusableCost: 'GL310',
  invalidOperation: 'GL401',
  anonymousOperation: 'GL402',
  reservedName: 'GL403',
  nullabilityConflict: 'GL404',
  missingDependency: 'GL501',
  foreignFile: 'GL502',
  unwritableOutput: 'GL503',
  unreadableRelease: 'GL601',
  brokenRelease: 'GL602',
  versionTooLow: 'GL603',
} as const;

/** The name under which the generator reports a code. */
export type Problem = keyof typeof CODES;
