import type { OperationDefinitionNode } from 'graphql';
import type { Execution } from './Execution.js';

/**
 * Links the events of graphql 16 to their subscriptions. That version runs each event as a new execution, which shares
 * only its context and its document with the subscription. Several subscriptions may have both in common. So we count
 * the events that have left each subscription's stream, and give an execution the first subscription that has one due.
 */
export class EventQueue {
  private static readonly queues = new WeakMap<object, WeakMap<OperationDefinitionNode, EventQueue>>();
  /** By the execution that opened a subscription, the number of its events that are yet to be executed. */
  private readonly due = new Map<Execution, number>();

  /** The queue of the subscriptions that share an operation and an owner, such as their context. */
  static of(owner: object, operation: OperationDefinitionNode): EventQueue {
    const byOperation = this.queues.get(owner) ?? new WeakMap<OperationDefinitionNode, EventQueue>();
    const queue = byOperation.get(operation) ?? new EventQueue();
    this.queues.set(owner, byOperation.set(operation, queue));
    return queue;
  }

  add(opening: Execution): void {
    this.due.set(opening, (this.due.get(opening) ?? 0) + 1);
  }

  /** Takes one event of this subscription, or else of the first that has one, and gives the subscription. */
  take(opening = this.due.keys().next().value): Execution | undefined {
    const count = (opening && this.due.get(opening)) ?? 0;
    if (opening && count > 1) this.due.set(opening, count - 1);
    else if (opening) this.clear(opening);
    return opening;
  }

  /** Forgets the events of a subscription that has been closed. */
  clear(opening: Execution): void {
    this.due.delete(opening);
  }
}
