export interface Question<Answer extends string = string> {
  title: string;
  message: string;
  /** Lines set apart under the message, such as the faults in a file. */
  details?: readonly string[];
  /** Buttons after Cancel. Enter presses the primary one. With none, the dialog only informs. */
  choices: readonly { value: Answer; label: string; variant?: 'primary' | 'danger' }[];
}
