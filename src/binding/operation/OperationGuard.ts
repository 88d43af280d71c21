import { isNonNullType, locatedError, type GraphQLError } from 'graphql';
import { allOf, andThen, recover, type MaybePromise } from '../../basics/maybePromise.js';
import { Budget } from '../../rules/walk/Budget.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import { coerceVariables, variablesOf, type VariableValues } from '../document/executorValues.js';
import { nestsBeyond } from '../document/nesting.js';
import type { Operation } from '../document/Operation.js';
import { earlyCheckReasons } from '../document/earlyCheckReasons.js';
import { selectedFields } from '../document/selectedFields.js';
import type { OutputField } from '../OutputField.js';
import { announce, payloadFor, unannounced } from '../refusalHooks.js';
import { Execution } from '../request/Execution.js';
import { handOff, type StateHandoff } from '../request/ExecutionFinder.js';
import { OperationState } from '../request/OperationState.js';
import { markDefaults } from '../schema/defaults.js';
import { contentLanguage } from './contentLanguage.js';
import { EarlyCheck, type EarlyErrors } from './EarlyCheck.js';
import { lenientVariables } from './lenientVariables.js';
import { planFields, type PlannedField } from './planFields.js';

type Errors = readonly GraphQLError[];
const NONE: Errors = [];

/**
 * The early check has a budget of its own, as large as that of the resolvers. Both are charged the same for the same
 * input, so the resolvers cannot run out between two writes once the early check has passed.
 */
type Budgets = Readonly<Record<'early' | 'resolvers', Budget>>;

/** The operations of one HTTP request share their budgets. */
const budgetsByBatch = new WeakMap<object, Budgets>();

function budgetsFor({ batch }: Operation, limit: number): Budgets {
  const budgets = (batch && budgetsByBatch.get(batch)) ?? { early: new Budget(limit), resolvers: new Budget(limit) };
  if (batch) budgetsByBatch.set(batch, budgets);
  return budgets;
}

/**
 * Whether these are the errors of an executor that could not coerce the variables, and so ran nothing. All executors
 * word those errors alike, while some leave out the variable's node.
 */
function rejectsVariables([first]: Errors): boolean {
  return first !== undefined && !first.path?.length && first.message.startsWith('Variable "$');
}

/** Runs the checks that need a whole operation. The plugins and `/execute` call it before and after the executor. */
export class OperationGuard {
  /** Whether the response's errors are ours, and no resolver has run. */
  refused = false;
  private readonly execution: Execution;
  private readonly handoff: StateHandoff;
  private readonly earlyBudget: Budget;
  private hasCheckedWrites = false;

  /** Makes the operation's state, and leaves it on `holder` for the resolvers. */
  constructor(
    private readonly operation: Operation,
    private readonly compiled: CompiledSchema,
    holder: object,
  ) {
    const state = new OperationState(compiled, operation.context);
    const budgets = budgetsFor(operation, compiled.settings.values);
    state.defaultResolvers = operation.defaults;
    this.earlyBudget = budgets.early;
    this.execution = new Execution(state, budgets.resolvers);
    this.handoff = handOff(holder, this.execution, operation.definition, (context) => this.resume(context));
  }

  /** The errors that must stop the operation before it is executed. It throws what the application's functions throw. */
  before(): MaybePromise<Errors> {
    const { variables } = this.operation;
    const reasons = earlyCheckReasons(this.operation, this.compiled);
    const cannotRun =
      reasons.deepLiteral ||
      reasons.deepVariables.some(([name, type]) => nestsBeyond(variables[name], type, this.compiled.settings.depth)) ||
      reasons.nonNullUses.some(
        ([name, byDefault]) => variables[name] === null || (byDefault && variables[name] === undefined),
      );
    if (cannotRun) return andThen(this.checkLeniently(), (found) => this.refuse(found, found.invalid.length > 0));
    const coerced = reasons.severalWrites && coerceVariables(this.operation);
    return coerced ? this.checkWrites(coerced, this.earlyBudget) : NONE;
  }

  /**
   * Returns the errors that the response should have in place of the executor's, or the same list if nothing changes.
   */
  after(errors: Errors): MaybePromise<Errors> {
    // A failure here, such as a catalog that is down, must not take the executor's result with it.
    return recover(
      () => this.complete(errors),
      (error) => [...errors, locatedError(error, undefined)],
    );
  }

  /** Marks the state as claimed when the operation ends, so that no later execution with the same context takes it. */
  end(): void {
    this.handoff.variables ??= {};
  }

  contentLanguage(): MaybePromise<string> {
    return contentLanguage(this.execution);
  }

  /** If a wrapper gives the first resolver another locale or zone, the writes are checked again before any of them runs. */
  private resume(context: unknown): void {
    const { execution, handoff } = this;
    if (!execution.state.resume(context) || !this.hasCheckedWrites) return;
    execution.lateErrors = recover(
      () => this.checkWrites(variablesOf(handoff.variables ?? {}), new Budget(this.compiled.settings.values)),
      (error) => [locatedError(error, undefined)],
    );
  }

  private complete(errors: Errors): MaybePromise<Errors> {
    const { execution } = this;
    if (rejectsVariables(errors)) {
      return andThen(this.checkLeniently(), (found) => {
        const explained = this.refuse(found);
        return this.refused ? explained : errors;
      });
    }
    if (this.refused && execution.lateErrors) return execution.lateErrors;
    // A payload takes its error out of `byNode`, while the error that stands for the rest may still be repeated.
    if (execution.errors.byNode.size === 0 && !execution.errors.overflows) return errors;
    const distinct = execution.errors.overflows ? [...new Set(errors)] : errors;
    return andThen(this.hiddenBy(distinct), (more) => (more.length > 0 ? [...distinct, ...more] : distinct));
  }

  private plannedFields(variables: VariableValues): PlannedField[] {
    const { operation } = this;
    markDefaults(operation.schema);
    return planFields(selectedFields(operation, { variables }), operation.schema, this.compiled);
  }

  private refuse({ invalid, denied }: EarlyErrors, stops = invalid.length + denied.length > 0): Errors {
    this.refused = stops;
    return stops ? this.announced([...denied, ...invalid]) : NONE;
  }

  private announced(errors: Errors): Errors {
    for (const error of errors) announce(error, this.compiled.settings, this.execution.state.context);
    return errors;
  }

  /** Whether `toPayload` answers all these errors with data. Their fields then refuse for themselves, and stop no other. */
  private areAllPayloads(errors: Errors, { errors: collector }: EarlyCheck): MaybePromise<boolean> {
    const { settings, guardedFields } = this.compiled;
    if (!settings.toPayload || collector.isFull) return false;
    const payloads = errors.map((error) => {
      const coordinate = unannounced.get(error)?.coordinate ?? '';
      const field = guardedFields.get(coordinate) as OutputField;
      return payloadFor(error, settings, { coordinate, field, context: this.execution.state.context });
    });
    return andThen(allOf(payloads), (all) => !all.includes(undefined));
  }

  private checkLeniently(): MaybePromise<EarlyErrors> {
    const variables = lenientVariables(this.operation, this.compiled);
    return new EarlyCheck(this.execution, this.earlyBudget, variables).run(this.plannedFields(variables));
  }

  /**
   * Checks a mutation's root fields before any of them runs. The fields below them are checked only if a root field is
   * invalid, so that the response lists every issue. A denial by `authorize` alone does not stop the other fields.
   */
  private checkWrites(variables: VariableValues, budget: Budget): MaybePromise<Errors> {
    const plannedFields = this.plannedFields(variables);
    const check = new EarlyCheck(this.execution, budget, variables);
    this.hasCheckedWrites = true;
    return andThen(check.run(plannedFields.filter(({ above }) => !above)), (roots) => {
      if (roots.invalid.length === 0) return NONE;
      const refuseAll = (): MaybePromise<Errors> =>
        andThen(
          check.run(plannedFields, ({ above }) => above !== undefined),
          ({ invalid, denied }) => this.refuse({ invalid: [...roots.invalid, ...invalid], denied }),
        );
      return andThen(this.areAllPayloads(roots.invalid, check), (areAll) => (areAll ? NONE : refuseAll()));
    });
  }

  /** An executor gives up on the siblings of a non-null field that fails. This finds the errors that it has left out. */
  private hiddenBy(errors: Errors): MaybePromise<Errors> {
    const { byNode } = this.execution.errors;
    const variables = variablesOf(this.handoff.variables ?? {});
    const reported = new Set(errors.map(({ extensions }) => extensions?.issues));
    const failed = new Set(errors.map(({ nodes }) => nodes?.[0]));
    const plannedFields = this.plannedFields(variables);
    const errorOf = ({ selected }: PlannedField): GraphQLError | undefined => byNode.get(selected.node);
    const isReported = (error: GraphQLError | undefined): boolean => !!error && reported.has(error.extensions.issues);
    const hidesOthers = (planned: PlannedField): boolean =>
      isNonNullType(planned.selected.field.type) && isReported(errorOf(planned));
    if (!plannedFields.some(hidesOthers)) return NONE;

    const dropped = [...byNode.values()].filter((error) => !isReported(error) && !failed.has(error.nodes?.[0]));
    // The root fields of a mutation that has come this far have passed the early check.
    const hasPassed = ({ above }: PlannedField): boolean => this.hasCheckedWrites && !above;
    const shouldCheck = (planned: PlannedField): boolean =>
      !errorOf(planned) && !failed.has(planned.selected.node) && !hasPassed(planned);
    const found = new EarlyCheck(this.execution, this.earlyBudget, variables, this.execution.errors).run(
      plannedFields,
      shouldCheck,
    );
    return andThen(found, ({ invalid }) => [...dropped, ...this.announced(invalid)]);
  }
}
