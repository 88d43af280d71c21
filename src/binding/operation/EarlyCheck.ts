import { locatedError, type GraphQLError } from 'graphql';
import { allOf, andThen, isPromise, type MaybePromise } from '../../basics/maybePromise.js';
import type { Values } from '../../rules/model/plan.js';
import type { Budget } from '../../rules/walk/Budget.js';
import { SharedValues } from '../../rules/walk/SharedValues.js';
import type { ValidateOptions } from '../../rules/walk/validateInput.js';
import { isBound } from '../CompiledSchema.js';
import { argumentsAt, type VariableValues } from '../document/executorValues.js';
import { pathOf } from '../document/selectedFields.js';
import { ErrorCollector, type ErrorLocation } from '../request/ErrorCollector.js';
import type { Execution, Thrown } from '../request/Execution.js';
import { validateField } from '../request/readField.js';
import type { ArgumentSite } from '../request/RowCache.js';
import type { LenientVariables } from './lenientVariables.js';
import type { PlannedField } from './planFields.js';

export interface EarlyErrors {
  /** The errors for mistakes in the input. */
  readonly invalid: GraphQLError[];
  /** What `authorize` threw, once for each field of the schema. The fields below those are not checked. */
  readonly denied: GraphQLError[];
}

/** Asks `authorize` about all the fields of one depth at once, and not about what lies below a field that it refuses. */
function denialsAmong(
  plannedFields: readonly PlannedField[],
  execution: Execution,
): MaybePromise<Map<PlannedField, Thrown>> {
  const denials = new Map<PlannedField, Thrown>();
  if (!execution.state.compiled.settings.authorize) return denials;
  const depths = new Map<PlannedField | undefined, number>();
  const levels: PlannedField[][] = [];
  for (const planned of plannedFields) {
    const depth = (depths.get(planned.above) ?? -1) + 1;
    depths.set(planned, depth);
    (levels[depth] ??= []).push(planned);
  }
  function ask(level: readonly PlannedField[]): MaybePromise<void> {
    const inherited = ({ above }: PlannedField): Thrown | undefined => above && denials.get(above);
    // All aliases of a field share one list of coordinates. Asking for each alias would cost aliases times implementers.
    const lists = [...new Set(level.filter((planned) => !inherited(planned)).map(({ coordinates }) => coordinates))];
    const asked = lists.map((coordinates) => allOf(coordinates.map((at) => execution.denial(at))));
    return andThen(allOf(asked), (answers) => {
      const byList = new Map(lists.map((list, at) => [list, answers[at]?.find(Boolean)]));
      for (const planned of level) {
        const denial = inherited(planned) ?? byList.get(planned.coordinates);
        if (denial) denials.set(planned, denial);
      }
    });
  }
  const done = levels.reduce<unknown>((before, level) => andThen(before, () => ask(level)), undefined);
  return andThen(done, () => denials);
}

/**
 * The early check: it checks fields ahead of their resolvers, for the arguments' types, their text and the built-in
 * rules. It keeps none of the values that it reads. Custom rules and a tenant's rules are left to the resolvers, where
 * the application's authorization guards them.
 */
export class EarlyCheck {
  private readonly lenient: LenientVariables | undefined;
  private readonly shared: SharedValues;

  constructor(
    private readonly execution: Execution,
    private readonly budget: Budget,
    variables: VariableValues | LenientVariables,
    /** By default the check has errors of its own, which take no room from the resolvers' if the operation then runs. */
    readonly errors = new ErrorCollector(execution, execution.state.compiled.settings.issues),
  ) {
    this.lenient = 'unused' in variables ? variables : undefined;
    this.shared = new SharedValues(variables.unwatched ?? variables.coerced);
  }

  /** Checks the fields for which `shouldCheck` returns true. `authorize` is asked about all the fields. */
  run(
    plannedFields: readonly PlannedField[],
    shouldCheck: (planned: PlannedField) => boolean = () => true,
  ): MaybePromise<EarlyErrors> {
    const { execution, lenient } = this;
    const invalid: GraphQLError[] = [];
    const denied = new Map<Thrown, GraphQLError>();

    const checkField = (planned: PlannedField, denial: Thrown | undefined): MaybePromise<unknown> => {
      const { selected, plan, plansDiffer, isLocaleUndecided, localeOverride, coordinates } = planned;
      const { node, field, scope } = selected;
      const isChecked = plan && (lenient || isBound(plan, execution.state.compiled)) && !this.errors.isFull;
      const args = isChecked && shouldCheck(planned) && argumentsAt(field, node, scope);
      // A denial is reported only if the field has one possible type. Behind an interface, it may be for a type that
      // the response never holds.
      if (denial && !denied.has(denial) && coordinates.length === 1) {
        denied.set(denial, locatedError(denial.error, node, pathOf(selected)));
      }
      if (denial || !args) return undefined;
      const mode = plansDiffer || isLocaleUndecided ? 'types' : lenient && 'lenient';
      const location = {
        coordinate: `${selected.parent.name}.${field.name}`,
        nodes: [node],
        path: () => pathOf(selected),
      };
      return this.check({ plan, node, localeOverride }, args, mode, invalid, location);
    };

    /**
     * Checks the variables that no argument uses. Their issues' paths start with the variable's name, since there is no
     * argument to name.
     */
    const checkUnusedVariables = (): MaybePromise<unknown> => {
      if (!lenient || this.errors.isFull) return undefined;
      const { plan, args } = lenient.unused();
      return this.check({ plan, node: undefined, localeOverride: undefined }, args, 'types', invalid);
    };

    return andThen(denialsAmong(plannedFields, execution), (denials) => {
      // The fields are checked one after the other, since they share the limits.
      const next = (before: unknown, planned: PlannedField): unknown =>
        andThen(before, () => checkField(planned, denials.get(planned)));
      const done = andThen(plannedFields.reduce(next, undefined), checkUnusedVariables);
      return andThen(done, () => ({ invalid, denied: [...denied.values()] }));
    });
  }

  private check(
    site: ArgumentSite,
    args: Values,
    mode: ValidateOptions['mode'],
    errors: GraphQLError[],
    location?: ErrorLocation,
  ): MaybePromise<unknown> {
    const { execution, budget, shared } = this;
    const result = validateField(execution, site, args, { budget, shared, mode, maxIssues: this.errors.issuesLeft });
    if (isPromise(result)) return result.then(() => this.check(site, args, mode, errors, location));
    if (result.issues.length === 0) return undefined;
    return andThen(this.errors.errorFor(result, location), (error) => errors.push(error));
  }
}
