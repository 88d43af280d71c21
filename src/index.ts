export { Decimal } from 'decimal.js';
export { InputError } from './binding/InputError.js';
export { checkTranslations } from './binding/inspect/checkTranslations.js';
export type { CheckTranslationsOptions, TranslationProblem } from './binding/inspect/checkTranslations.js';
export { describeInputs, type DescribeInputsOptions } from './binding/inspect/describeInputs.js';
export { localeOf } from './binding/localeOf.js';
export type { SettledLocale } from './binding/operation/settledLocale.js';
export { localizeSchema } from './binding/localizeSchema.js';
export type { DynamicRules, LocalizeOptions } from './binding/options.js';
export type { InputErrorExtensions } from './binding/request/inputError.js';
export { readInput } from './binding/readInput.js';
export type { ReadInputOptions, ReadInputResult } from './binding/inputReader.js';
export type { IssuesEvent, RefusedField } from './binding/refusalHooks.js';
export type { Annotation } from './binding/schema/annotations.js';
export { readArguments } from './binding/readArguments.js';
export {
  GraphQLConstraintDirective,
  GraphQLDecimal,
  GraphQLDisplayDirective,
  GraphQLLocalizedDate,
  GraphQLLocalizedDirective,
  GraphQLLocalizedNumber,
  GraphQLMultilingualDirective,
} from './binding/schema/codeFirst.js';
export { typeDefs } from './binding/schema/typeDefs.js';
export { negotiateLocale } from './locale/negotiateLocale.js';
export type { Resources } from './messages/catalogs.js';
export type { InputDescription } from './messages/description.js';
export type { CustomRule, InputIssue } from './rules/walk/customRules.js';
export type { Format, FormatInfo } from './rules/model/plan.js';
export type { Constraint, TextOptions } from './rules/model/model.js';
export type { Clock, LocalizedScalar, ScalarOptions } from './rules/model/scalar.js';
export { Temporal } from './text/temporal.js';
