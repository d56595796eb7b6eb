import { createBirpc, type BirpcReturn } from 'birpc';

/** A two-way line of JSON messages: Electron's preload bridge, or a socket. */
export interface Channel {
  post(message: string): void;
  onMessage(listener: (message: string) => void): void;
}

export type Remote<Api extends object> = BirpcReturn<Api, object>;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

// birpc carries a failure under `e`, and JSON would turn an Error into `{}`.
function serialize(message: { e?: unknown }): string {
  return JSON.stringify('e' in message ? { ...message, e: messageOf(message.e) } : message);
}

function deserialize(text: string): object {
  try {
    const message = JSON.parse(text) as { e?: string };
    return 'e' in message ? { ...message, e: new Error(message.e) } : message;
  } catch {
    // An unreadable message becomes an answer to no call, which birpc drops.
    return {};
  }
}

/** Joins one end of the line between page and host: offers `local`, and gives the other end's functions. */
export function connectRpc<Api extends object>(channel: Channel, local: object): Remote<Api> {
  return createBirpc<Api, object>(local, {
    post: (message: string) => channel.post(message),
    on: (listener) => channel.onMessage(listener),
    resolver: (name, found) => (Object.hasOwn(local, name) ? found : undefined),
    serialize,
    deserialize,
    // A dialog or a job takes as long as it takes.
    timeout: -1,
  });
}
