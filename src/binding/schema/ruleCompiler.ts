import { orRecordMistake } from '../../basics/schemaMistake.js';
import { assertRules } from '../../rules/compile/assertRules.js';
import type { RuleCompiler } from '../../rules/compile/compilePlans.js';
import { compileRules, NO_RULES } from '../../rules/compile/compileRules.js';
import { FORMATS } from '../../rules/table/formats.js';
import { codeFormats } from '../../rules/table/isoCodes.js';
import type { CompiledSchema } from '../CompiledSchema.js';

/** A server's `RuleCompiler`. At start-up it records a mistake and goes on, and for a tenant's rules it throws. */
export function ruleCompiler(settings: CompiledSchema['settings']): RuleCompiler {
  const formats = {
    byName: new Map(Object.entries({ ...FORMATS, ...codeFormats(settings.isoCodes), ...settings.formats })),
    own: Object.keys(settings.formats),
  };
  const vocabulary = { formats, rules: new Set(Object.keys(settings.rules)) };
  return (target, constraints) =>
    orRecordMistake(() => {
      assertRules(target, constraints, vocabulary);
      return compileRules(target, constraints, formats);
    }, NO_RULES);
}
