import { GraphQLError, type FieldNode } from 'graphql';
import type { TypedIssue } from '../../messages/errorCodes.js';
import { summaryOf, type Report } from '../../messages/report.js';
import type { Wording } from '../../messages/wording.js';
import type { Path } from '../../rules/model/plan.js';
import type { InputPath } from './InputPath.js';

/**
 * The `extensions` of the error that clients get. Given an operation's `Variables`, the compiler checks the keys of
 * `validation`, each issue's `code`, and its `params`. `OwnParams` then adds the application's codes with their `params`.
 *
 * @example
 * const { validation } = error.extensions as unknown as InputErrorExtensions<CreateOrderMutationVariables>;
 * validation['input.lines.0.price']; // ['Preis: Der Wert muss mindestens 0,01 € betragen.']
 */
export interface InputErrorExtensions<Variables = unknown, OwnParams = unknown> extends Pick<Report, 'truncated'> {
  /** The messages by dotted path, such as `input.lines.1.price`. */
  readonly validation: unknown extends Variables
    ? Report['validation']
    : { readonly [Key in InputPath<Variables>]?: readonly string[] };
  readonly issues: unknown extends Variables ? Report['issues'] : readonly TypedIssue<OwnParams>[];
  readonly code: 'BAD_USER_INPUT';
  /** The request's locale. */
  readonly locale: string;
}

/** A client can repeat a field in its document any number of times, and an error names only the first few places. */
const MOST_LOCATIONS = 10;

/** The error that clients get for a field whose input is refused. */
export function inputError(report: Report, wording: Wording, locale: string): GraphQLError {
  const extensions = { code: 'BAD_USER_INPUT', locale, ...report } satisfies InputErrorExtensions;
  return new GraphQLError(summaryOf(wording), { extensions });
}

/** Gives an error its place, as `locatedError` does. That function searches the whole document for each error's line. */
export function locate(originalError: GraphQLError, fieldNodes: readonly FieldNode[], path: Path): GraphQLError {
  const nodes = fieldNodes.slice(0, MOST_LOCATIONS);
  const error = new GraphQLError(originalError.message, { path, originalError });
  const spans = nodes.flatMap(({ loc }) => loc ?? []);
  if (spans.length === 0) return Object.assign(error, { nodes });
  const locations = spans.map(({ startToken: { line, column } }) => ({ line, column }));
  const positions = spans.map(({ start }) => start);
  return Object.assign(error, { nodes, locations, positions, source: spans[0]?.source });
}
