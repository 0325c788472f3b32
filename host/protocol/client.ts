import { UserError } from '../../core/user-error';
import type { EventOf, InputArguments, InputOf, OutputOf, RequestName, SubscriptionName } from '../api/api';
import type { HostMessage, ViewMessage } from './messages';

interface Waiter {
  readonly message: ViewMessage;
  readonly deliver: (value: never) => void;
  readonly fail: (error: Error) => void;
}

/** A view's end of the API, on any transport. */
export class Client {
  private readonly waiters = new Map<number, Waiter>();
  private lastId = 0;

  constructor(private readonly send: (message: ViewMessage) => void) {}

  /** Rejects with the handler's `UserError`, word for word. */
  call<Name extends RequestName>(name: Name, ...[input]: InputArguments<Name>): Promise<OutputOf<Name>> {
    return new Promise((deliver, fail) => this.start('call', name, input, deliver, fail));
  }

  /** Gives the function that ends the subscription. */
  subscribe<Name extends SubscriptionName>(
    name: Name,
    input: InputOf<Name>,
    onEvent: (event: EventOf<Name>) => void,
    onFailure: (error: Error) => void,
  ): () => void {
    const id = this.start('subscribe', name, input, onEvent, onFailure);
    return () => {
      if (this.waiters.delete(id)) this.send({ kind: 'stop', id });
    };
  }

  receive(message: HostMessage): void {
    const waiter = this.waiters.get(message.id);
    if (!waiter) return;
    if (message.kind !== 'event') this.waiters.delete(message.id);
    if (message.kind !== 'failure') waiter.deliver(message.value as never);
    else waiter.fail(message.expected ? new UserError(message.message) : new Error(message.message));
  }

  /** Fails the calls whose answers went with the connection. Subscriptions wait for `resubscribe`. */
  abandonCalls(reason: string): void {
    for (const [id, { message }] of this.waiters) {
      if (message.kind === 'call') this.receive({ kind: 'failure', id, message: reason, expected: true });
    }
  }

  resubscribe(): void {
    for (const { message } of this.waiters.values()) if (message.kind === 'subscribe') this.send(message);
  }

  private start(
    kind: 'call' | 'subscribe',
    name: string,
    input: unknown,
    deliver: Waiter['deliver'],
    fail: Waiter['fail'],
  ): number {
    const message = { kind, id: ++this.lastId, name, input };
    this.waiters.set(message.id, { message, deliver, fail });
    this.send(message);
    return message.id;
  }
}
