import type { Component } from 'svelte';
import QuestionDialog from '../ui/QuestionDialog.svelte';
import type { Question } from '../ui/question';

interface Closable {
  onclose: () => void;
}

interface OpenDialog {
  component: Component<Closable>;
  props: Closable;
}

class Dialogs {
  stack = $state.raw<readonly OpenDialog[]>([]);

  /** Shows a component that wraps itself in `Dialog`. Resolves once it has closed. */
  open<Props extends Closable>(component: Component<Props>, props?: Omit<Props, 'onclose'>): Promise<void> {
    return new Promise((resolve) => {
      const onclose = (): void => {
        this.stack = this.stack.filter((other) => other !== dialog);
        resolve();
      };
      const dialog = { component: component as unknown as Component<Closable>, props: { ...props, onclose } };
      this.stack = [...this.stack, dialog];
    });
  }

  /** The `value` of the button pressed, or undefined if the question was cancelled. */
  async ask<Answer extends string>(question: Question<Answer>): Promise<Answer | undefined> {
    let answer: Answer | undefined;
    await this.open(QuestionDialog, { question, onanswer: (value) => (answer = value as Answer) });
    return answer;
  }
}

export const dialogs = new Dialogs();
