import type { GraphQLResolveInfo, GraphQLSchema, OperationDefinitionNode } from 'graphql';
import type { Budget } from '../../rules/walk/IssueCollector.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import type { Operation } from '../document/Operation.js';
import { Readings } from './Readings.js';
import { OperationState } from './OperationState.js';

/** Where an operation's state waits for its resolvers. A property survives a wrapper's `{ ...context }`. */
const OFFER = Symbol('graphql-localized-input.operation');

/** The state that a plugin has made, on its way to the execution. */
export class StateHandoff {
  /** The executor's variables, once its resolvers have taken the state. No other execution gets it then. */
  variables: object | undefined;
  // Private, so that a context that is logged or compared shows nothing of it.
  readonly #readings: Readings;
  readonly #definition: OperationDefinitionNode;

  constructor(readings: Readings, definition: OperationDefinitionNode) {
    this.#readings = readings;
    this.#definition = definition;
  }

  /** A resolver may execute another operation with the same context. An executor may have parsed ours again. */
  readingsFor(compiled: CompiledSchema, operation: OperationDefinitionNode | undefined): Readings | undefined {
    const { loc } = this.#definition;
    const isSame =
      operation === this.#definition ||
      (loc !== undefined && loc.start === operation?.loc?.start && loc.source.body === operation.loc.source.body);
    return isSame && this.#readings.request.compiled === compiled ? this.#readings : undefined;
  }
}

/** As a base class, this makes a subclass put its private fields on the given object. */
const Given = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

/**
 * Keeps a value with an object that is not ours. A private field is as invisible as a WeakMap's entry, whose garbage
 * collection would slow a small request by a fifth.
 */
function stamps<Value>(): { get(target: object): Value | undefined; set(target: object, value: Value): void } {
  return class Stamp extends Given {
    #value: Value | undefined;

    static get(target: object): Value | undefined {
      return #value in target ? target.#value : undefined;
    }

    static set(target: object, value: Value): void {
      new Stamp(target).#value = value;
    }
  };
}

/** For each subscription, how many of its events have left its stream and are yet to be executed. */
type Due = Map<Readings, number>;

/**
 * Finds the state of the operation that a resolver runs in. It is kept with the coerced variables: a context may serve
 * many requests, but executors coerce the variables anew for each, even if there are none.
 */
export class Requests {
  /** The copy that `localizeSchema` returns. */
  schema: GraphQLSchema | undefined;
  private readonly budgets = new WeakMap<object, Budget>();
  private readonly stamps = stamps<Readings>();
  /** In graphql 16 an event is an execution that shares only its context and its document with the subscription. */
  private readonly due = new WeakMap<object, WeakMap<OperationDefinitionNode, Due>>();

  constructor(private readonly compiled: CompiledSchema) {}

  offer(holder: object, { context, definition, batch }: Operation): [Readings, StateHandoff] {
    const readings = new Readings(new OperationState(this.compiled, context), batch && this.budgets.get(batch));
    if (batch) this.budgets.set(batch, readings.budget);
    const offer = new StateHandoff(readings, definition);
    (holder as { [OFFER]?: StateHandoff })[OFFER] = offer;
    return [readings, offer];
  }

  /** With `opens`, for `subscribe`, which is never an event of an earlier subscription. */
  of(context: unknown, info: GraphQLResolveInfo, opens = false): Readings {
    const readings = this.find(context, info, opens);
    readings.request.enter(context);
    return readings;
  }

  /** For a field that reads nothing. A later one's wrapper may yet add a tenant to a copy of the context. */
  find(context: unknown, info: GraphQLResolveInfo, opens = false): Readings {
    let readings = this.stamps.get(info.variableValues);
    if (!readings) {
      readings = this.offered(context, info, opens) ?? new Readings(new OperationState(this.compiled, context));
      this.stamps.set(info.variableValues, readings);
    }
    return readings;
  }

  /** Counts a subscription's events as they leave its stream. With `-Infinity`, none is awaited any more. */
  countEvents(change: number, readings: Readings, context: unknown, info: GraphQLResolveInfo): void {
    const due = this.dueIn(context, info);
    const count = (due.get(readings) ?? 0) + change;
    if (count > 0) due.set(readings, count);
    else due.delete(readings);
  }

  private offered(context: unknown, info: GraphQLResolveInfo, opens: boolean): Readings | undefined {
    const { operation } = info;
    const offer = offerOn(operation) ?? offerOn(context);
    const offered = offer?.readingsFor(this.compiled, operation);
    if (offer && offered && !offer.variables) {
      offer.variables = info.variableValues;
      // Only a wrapper can have changed the user since the early check, and it comes with a copy of one of these.
      if (info.schema !== this.schema || context !== offered.request.context) offered.resume(context);
      return offered;
    }
    if (opens || operation?.operation !== 'subscription') return undefined;
    const due = this.dueIn(context, info);
    const [first] = due.keys();
    if (first) this.countEvents(-1, first, context, info);
    return first;
  }

  private dueIn(context: unknown, { operation }: GraphQLResolveInfo): Due {
    const key = offerOn(operation) ?? offerOn(context) ?? ((typeof context === 'object' && context) || this);
    let byOperation = this.due.get(key);
    if (!byOperation) this.due.set(key, (byOperation = new WeakMap()));
    let due = byOperation.get(operation);
    if (!due) byOperation.set(operation, (due = new Map()));
    return due;
  }
}

function offerOn(holder: unknown): StateHandoff | undefined {
  return (holder as { [OFFER]?: StateHandoff } | null | undefined)?.[OFFER];
}
