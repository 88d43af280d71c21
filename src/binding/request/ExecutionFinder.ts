// Finds the state that a resolver runs in.
//
// Terms:
//
// - An operation is one query, mutation or subscription. Its `OperationState` holds what is settled once for all of it,
//   such as the locale.
// - An execution is one run of the executor. A query or a mutation has one. A subscription has one that opens it, and
//   one more for each event. Its `Execution` holds what must not outlast that run, such as the budget and the errors.
//
// The context cannot hold the state, since one context may serve many operations. But an executor coerces the variables
// anew for each operation, even if there are none, and gives that object to every resolver as `info.variableValues`.
// So the first resolver leaves the `Execution` there, and all later ones find it. The first has it by one of three paths:
//
// 1. With a plugin or `/execute`, the state exists before the execution begins, because the early check needs it. It
//    waits in a `StateHandoff` on the context or on the operation's definition, and the first resolver claims it.
// 2. With no plugin, the first resolver makes the state.
// 3. A subscription's event gets a new `Execution` on the subscription's `OperationState`. graphql 16 coerces the
//    variables again for each event, so an `EventQueue` says which subscription the event belongs to. Other executors
//    keep one object of variables for all events, so the events are told apart by the root of their response path.
import type { GraphQLResolveInfo, OperationDefinitionNode } from 'graphql';
import type { CompiledSchema } from '../CompiledSchema.js';
import { EventQueue } from './EventQueue.js';
import { Execution } from './Execution.js';
import { OperationState } from './OperationState.js';
import { privateSlot } from './privateSlot.js';

/** The key of a `StateHandoff`. It is a property, so that it survives a wrapper's `{ ...context }`. */
const HANDOFF = Symbol('graphql-localized-input.operation');

/** The state that a plugin has made, on its way to the first resolver. */
export interface StateHandoff {
  /** The executor's variables, once a resolver has claimed the state. No other execution can claim it after that. */
  variables: object | undefined;
  claim(compiled: CompiledSchema, context: unknown, info: GraphQLResolveInfo): Execution | undefined;
}

type HandoffHolder = { [HANDOFF]?: StateHandoff } | null | undefined;

/** Leaves an execution on `holder` for the resolvers of its operation. `onClaim` is told the first one's context. */
export function handOff(
  holder: object,
  execution: Execution,
  definition: OperationDefinitionNode,
  onClaim: (context: unknown) => void,
): StateHandoff {
  const { loc } = definition;
  return ((holder as NonNullable<HandoffHolder>)[HANDOFF] = {
    variables: undefined,
    claim(compiled, context, { operation, variableValues }) {
      // The claim must come from our operation, since a resolver may execute another one with the same context. We
      // compare the text too, because an executor may have parsed our document again.
      const isSameText = loc && loc.start === operation?.loc?.start && loc.source.body === operation.loc.source.body;
      if (this.variables || execution.state.compiled !== compiled || !(operation === definition || isSameText)) return;
      this.variables = variableValues;
      onClaim(context);
      return execution;
    },
  });
}

function handoffFor(context: unknown, { operation }: GraphQLResolveInfo): StateHandoff | undefined {
  return (operation as HandoffHolder)?.[HANDOFF] ?? (context as HandoffHolder)?.[HANDOFF];
}

/** Finds the executions of one localized schema. */
export class ExecutionFinder {
  private readonly executions = privateSlot<Execution>();
  /**
   * Maps the variables that a subscription was opened with to its latest event, or to the opening execution before the
   * first event.
   */
  private readonly latestEvents = privateSlot<Execution>();

  constructor(private readonly compiled: CompiledSchema) {}

  /**
   * Finds the execution for a field that needs the state. The first such field fixes the context that the state uses.
   */
  enter(context: unknown, info: GraphQLResolveInfo, isOpening = false): Execution {
    const execution = this.find(context, info, isOpening);
    execution.state.fixContext(context);
    return execution;
  }

  /**
   * Finds the execution without fixing its context, because middleware on a later field may still pass a context that
   * holds the tenant. `isOpening` is for `subscribe`, which is never an event of an earlier subscription.
   */
  find(context: unknown, info: GraphQLResolveInfo, isOpening = false): Execution {
    const { variableValues, operation } = info;
    const known = this.executions.get(variableValues);
    const isSubscription = operation?.operation === 'subscription';
    const keepsVariables = isSubscription && this.latestEvents.get(variableValues);
    if (known) return keepsVariables ? this.eventOf(known, context, info) : known;
    const execution =
      handoffFor(context, info)?.claim(this.compiled, context, info) ??
      (isSubscription && !isOpening ? this.queueOf(context, info).take()?.nextEvent() : undefined) ??
      new Execution(new OperationState(this.compiled, context));
    this.executions.set(variableValues, execution);
    return execution;
  }

  /** Notes that this execution has opened a subscription, and gives the queue on which to count its events. */
  opened(execution: Execution, context: unknown, info: GraphQLResolveInfo): EventQueue {
    this.executions.set(info.path, execution);
    this.latestEvents.set(info.variableValues, execution);
    return this.queueOf(context, info);
  }

  /** Finds the event under an executor that keeps the subscription's variables. Two events may be running at once. */
  private eventOf(opening: Execution, context: unknown, info: GraphQLResolveInfo): Execution {
    let root = info.path;
    while (root.prev) root = root.prev;
    // An executor that makes its paths anew for each field leaves only the latest event to go by.
    const known = this.executions.get(root) ?? (info.path.prev && this.latestEvents.get(info.variableValues));
    if (known) return known;
    this.queueOf(context, info).take(opening);
    const event = opening.nextEvent();
    this.executions.set(root, event);
    this.latestEvents.set(info.variableValues, event);
    return event;
  }

  private queueOf(context: unknown, info: GraphQLResolveInfo): EventQueue {
    const owner = handoffFor(context, info) ?? ((typeof context === 'object' && context) || this);
    return EventQueue.of(owner, info.operation);
  }
}
