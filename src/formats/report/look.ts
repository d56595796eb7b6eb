import type { Tone } from './document';

/** The grounds of notices, and the greys of tables. Text takes its colours from the pictures' ink. */
export const WASH: Record<Tone | 'heading' | 'rule', string> = {
  good: '#e7f4ec',
  warn: '#fdf3dc',
  bad: '#fbe6e4',
  heading: '#eef1f4',
  rule: '#d5dae0',
};

/** Across every page of a report whose verdict is bad. */
export const STAMP = 'NOT FOR CONSTRUCTION';
