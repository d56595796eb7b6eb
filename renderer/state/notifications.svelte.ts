import { messageOf } from '../../src/model/rpc';
import type { Tone } from '../ui/tone';

export interface Notification {
  tone: Tone;
  title: string;
  detail?: string;
}

const MOST_SHOWN = 4;
const MILLISECONDS_SHOWN = 5000;

class Notifications {
  list = $state.raw<readonly Notification[]>([]);

  info(title: string, detail?: string): void {
    this.#show({ tone: 'info', title, detail });
  }

  success(title: string, detail?: string): void {
    this.#show({ tone: 'good', title, detail });
  }

  /** Stays until it is dismissed. `cause` is a text or whatever was thrown. */
  error(title: string, cause?: unknown): Notification {
    return this.#show({ tone: 'bad', title, detail: cause === undefined ? undefined : messageOf(cause) });
  }

  dismiss(notification: Notification): void {
    this.list = this.list.filter((other) => other !== notification);
  }

  #show(notification: Notification): Notification {
    const { title, detail, tone } = notification;
    const others = this.list.filter((other) => other.title !== title || other.detail !== detail);
    this.list = [...others, notification].slice(-MOST_SHOWN);
    if (tone !== 'bad') setTimeout(() => this.dismiss(notification), MILLISECONDS_SHOWN);
    return notification;
  }
}

export const notify = new Notifications();
