// The options `onIssues` and `toPayload`, through which an application sees each refusal, and may answer it with data.
import type { GraphQLError, GraphQLField } from 'graphql';
import { recover, type MaybePromise } from '../basics/maybePromise.js';
import { warnOnce } from '../basics/schemaMistake.js';
import type { Issue, Report } from '../messages/report.js';

/**
 * What the option `onIssues` is told about one refused field.
 *
 * @example
 * const onIssues = ({ issues }: IssuesEvent) => issues.forEach(({ coordinate, code }) => count(coordinate, code));
 */
export interface IssuesEvent<Context = unknown> {
  /** Each issue has the `coordinate` of its input, such as `LineInput.price`. An issue of the whole has the field's. */
  readonly issues: readonly (Issue & { readonly coordinate: string })[];
  /** The refused field, such as `Mutation.createOrder`. It is empty for a variable that no field uses. */
  readonly coordinate: string;
  readonly locale: string;
  readonly context: Context;
}

/**
 * What the option `toPayload` is told about one refused field.
 *
 * @example
 * const toPayload = ({ issues }: RefusedField) => ({ userErrors: issues });
 */
export interface RefusedField<Context = unknown> extends Report {
  /** The error's own message, such as "Please correct your input." */
  readonly message: string;
  /** Such as `Mutation.createOrder`. */
  readonly coordinate: string;
  readonly field: GraphQLField<unknown, Context>;
  readonly context: Context;
}

export interface RefusalHooks {
  readonly onIssues: ((event: IssuesEvent) => unknown) | undefined;
  readonly toPayload: ((refused: RefusedField) => unknown) | undefined;
}

/** For each error of ours that `onIssues` has not been told of, the coordinates of its field and of its issues' inputs. */
export const unannounced = new WeakMap<GraphQLError, { coordinate: string; inputs: (string | undefined)[] }>();

/** For each error that a resolver's wrapper has thrown, the response path of the call that it refuses. */
export const refusedCalls = new WeakMap<object, object>();

/** Tells `onIssues` of an error, once. Nothing that the hook does can change or break the response. */
export function announce(error: GraphQLError, { onIssues }: RefusalHooks, context: unknown): void {
  const known = unannounced.get(error);
  if (!known || !unannounced.delete(error) || !onIssues) return;
  const { coordinate, inputs } = known;
  const { issues, locale } = error.extensions as unknown as Report & { locale: string };
  const tell = (): unknown => {
    const copies = issues.map((issue, at) => ({ ...copyOf(issue), coordinate: inputs[at] ?? coordinate }));
    return onIssues({ issues: copies, coordinate, locale, context });
  };
  void recover(tell, () =>
    warnOnce('LOCALIZED_INPUT_OPTION', 'Option onIssues', 'It has thrown an error, which is ignored.'),
  );
}

/** A list in `params` may be the schema's own. An application's `params` may hold what cannot be cloned. */
function copyOf(issue: Issue): Issue {
  return recover(
    () => structuredClone(issue),
    () => ({ ...issue, path: [...issue.path], params: {} }),
  ) as Issue;
}

/** What `toPayload` makes of a field's error. `undefined` means that the error stays. */
export function payloadFor(
  error: GraphQLError,
  { toPayload }: RefusalHooks,
  refused: Pick<RefusedField, 'coordinate' | 'field' | 'context'>,
): MaybePromise<unknown> {
  const { validation, issues, truncated } = error.extensions as unknown as Report;
  return toPayload?.({ message: error.message, validation, issues, ...(truncated && { truncated }), ...refused });
}
