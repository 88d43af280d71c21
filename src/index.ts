export { Decimal } from 'decimal.js';
export { InputError } from './binding/InputError.js';
export { checkTranslations } from './binding/inspect/checkTranslations.js';
export type {
  CheckTranslationsOptions,
  StrictTranslationProblem,
  TranslationProblem,
} from './binding/inspect/checkTranslations.js';
export { describeInputs, type DescribeInputsOptions } from './binding/inspect/describeInputs.js';
export { extractCatalog, type ExtractCatalogOptions, type ExtractedCatalog } from './binding/inspect/extractCatalog.js';
export { localeOf } from './binding/localeOf.js';
export type { SettledLocale } from './binding/operation/settledLocale.js';
export type { LookAhead } from './binding/operation/lookAhead.js';
export { localizeSchema } from './binding/localizeSchema.js';
export type { DynamicRules, GuardedField, LocalizeOptions } from './binding/options.js';
export type { InputErrorExtensions } from './binding/request/inputError.js';
export type { InputPath } from './binding/request/InputPath.js';
export { readInput } from './binding/readInput.js';
export type { ReadInputOptions, ReadInputResult } from './binding/inputReader.js';
export type { IssuesEvent, RefusedField } from './binding/refusalHooks.js';
export type { Annotation } from './binding/schema/annotations.js';
export type { Operators } from './binding/schema/operators.js';
export type { ScalarOption } from './binding/schema/scalars.js';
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
export type { RequestParts } from './locale/localeHints.js';
export type { ErrorCode, ErrorParams, TypedIssue } from './messages/errorCodes.js';
export type { Issue, Report } from './messages/report.js';
export type { Catalog, I18nInstance, Namespace, Resources } from './messages/catalogs.js';
export type { InputDescription, InputMode, LeafDescription, ObjectDescription } from './messages/description.js';
export type { CustomRule, InputIssue, RuleInfo, RuleResult } from './rules/walk/customRules.js';
export type { Format, FormatInfo, Path } from './rules/model/plan.js';
export type { Constraint, Display, Limits, ReadingOptions, TextOptions } from './rules/model/model.js';
export type { Bound, Clock, LocalizedScalar, ScalarOptions, ExampleContext } from './rules/model/scalar.js';
export type { PluginOptions } from './servers/responseHeaders.js';
export type { DateFields } from './text/date/day.js';
export { Temporal } from './text/temporal.js';
