import { isNonNullType, type GraphQLError } from 'graphql';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { coerceVariables, variablesOf, type VariableValues } from '../document/executorValues.js';
import { nestsBeyond } from '../document/nesting.js';
import type { Operation } from '../document/Operation.js';
import { risksOf } from '../document/risksOf.js';
import { selectedFields } from '../document/selectedFields.js';
import type { Readings } from '../request/Readings.js';
import type { StateHandoff } from '../request/Requests.js';
import { markDefaults } from '../schema/defaults.js';
import { checkFields, type EarlyErrors } from './checkFields.js';
import { lenientVariables } from './lenientVariables.js';
import { targetsOf, type Target } from './targets.js';

type Errors = readonly GraphQLError[];
const NONE: Errors = [];

/**
 * Whether these are the errors of an executor that could not coerce the variables, and so ran nothing. All executors
 * word them alike, while some leave out the variable's node.
 */
function rejectsVariables([first]: Errors): boolean {
  return first !== undefined && !first.path?.length && first.message.startsWith('Variable "$');
}

/** The checks that need a whole operation. The plugins and `/execute` run them around the executor. */
export class OperationGuard {
  /** Whether the response's errors are ours, with nothing executed. */
  refused = false;

  constructor(
    private readonly operation: Operation,
    private readonly readings: Readings,
    private readonly offer: StateHandoff,
  ) {
    readings.defaults = operation.defaults;
  }

  /** The errors that must stop the operation before it is executed. */
  before(): MaybePromise<Errors> {
    const { variables } = this.operation;
    const { compiled } = this.readings.request;
    const risks = risksOf(this.operation, compiled);
    const cannotRun =
      risks.deepLiteral ||
      risks.deepVariables.some(([name, type]) => nestsBeyond(variables[name], type, compiled.settings.depth)) ||
      risks.nonNullUses.some(
        ([name, byDefault]) => variables[name] === null || (byDefault && variables[name] === undefined),
      );
    if (cannotRun) return andThen(this.checkLeniently(), (found) => this.refuse(found, found.mistakes.length > 0));
    const coerced = risks.severalWrites && coerceVariables(this.operation);
    return coerced ? this.checkWrites(coerced) : NONE;
  }

  /** The errors that a response should have in place of the executor's, which are given back if they will do. */
  after(errors: Errors): MaybePromise<Errors> {
    if (rejectsVariables(errors)) {
      return andThen(this.checkLeniently(), (found) => {
        const explained = this.refuse(found);
        return this.refused ? explained : errors;
      });
    }
    if (!this.readings.hasRefused) return errors;
    const distinct = this.readings.refusals.overflows ? [...new Set(errors)] : errors;
    return andThen(this.hiddenBy(distinct), (more) => (more.length > 0 ? [...distinct, ...more] : distinct));
  }

  /** Once it has ended, no other execution with the same context may take the operation's state. */
  end(): void {
    this.offer.variables ??= {};
  }

  contentLanguage(): MaybePromise<string> {
    return this.readings.request.messageLanguage();
  }

  private targets(variables: VariableValues): Target[] {
    const { operation } = this;
    markDefaults(operation.schema);
    return targetsOf(selectedFields(operation, { variables }), operation.schema, this.readings.request.compiled);
  }

  private refuse({ mistakes, denials }: EarlyErrors, stops = mistakes.length + denials.length > 0): Errors {
    this.refused = stops;
    return stops ? [...denials, ...mistakes] : NONE;
  }

  private checkLeniently(): MaybePromise<EarlyErrors> {
    const variables = lenientVariables(this.operation, this.readings.request.compiled);
    return checkFields(this.targets(variables), this.readings, variables);
  }

  /** What passes here is kept for the resolvers. A field that `authorize` refuses stops no other. */
  private checkWrites(variables: VariableValues): MaybePromise<Errors> {
    const targets = this.targets(variables);
    const roots = targets.filter(({ above }) => !above);
    return andThen(checkFields(roots, this.readings, variables), (first) => {
      if (first.mistakes.length === 0) return NONE;
      const below = checkFields(targets, this.readings, variables, ({ above }) => above !== undefined);
      return andThen(below, ({ mistakes, denials }) =>
        this.refuse({ mistakes: [...first.mistakes, ...mistakes], denials }),
      );
    });
  }

  /** An executor gives up on the siblings of a non-null field that fails, and so would leave out their mistakes. */
  private hiddenBy(errors: Errors): MaybePromise<Errors> {
    const { byNode } = this.readings.refusals;
    const variables = variablesOf(this.offer.variables ?? {});
    const reported = new Set(errors.map(({ extensions }) => extensions?.issues));
    const failed = new Set(errors.map(({ nodes }) => nodes?.[0]));
    const targets = this.targets(variables);
    const errorOf = ({ selected }: Target): GraphQLError | undefined => byNode.get(selected.node);
    const isReported = (error: GraphQLError | undefined): boolean => !!error && reported.has(error.extensions.issues);
    if (!targets.some((target) => isNonNullType(target.selected.field.type) && isReported(errorOf(target))))
      return NONE;

    const dropped = [...byNode.values()].filter((error) => !isReported(error) && !failed.has(error.nodes?.[0]));
    const isOpen = (target: Target): boolean => !errorOf(target) && !failed.has(target.selected.node);
    return andThen(checkFields(targets, this.readings, variables, isOpen), ({ mistakes }) => [...dropped, ...mistakes]);
  }
}
