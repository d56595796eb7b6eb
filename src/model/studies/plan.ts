/** A setting of one method, under `options` in a study. */
export type MethodOption = { key: string; label: string } &
  /** `choices` gives the words for each value. */
  (
    | { type: 'choice'; choices: Readonly<Record<string, string>>; default: string }
    | { type: 'number'; min?: number; max?: number; integer?: boolean; default?: number }
    | { type: 'switch'; default: boolean }
  );

export interface MethodInfo {
  id: string;
  /** In engineers' words. */
  label: string;
  summary: string;
  options: readonly MethodOption[];
  /** Why it cannot take this study; empty when it can. */
  refusals: string[];
}

export interface Estimate {
  /** Such as "425 nodes, 90,100 candidate bars". */
  size: string;
  bytes: number;
  /** Whether to expect more than a few seconds. */
  large: boolean;
}

/** What would happen if a study were solved now. */
export interface Plan {
  /** The method that would run; absent when `problems` says why none can. */
  method?: string;
  problems: string[];
  methods: MethodInfo[];
  estimate?: Estimate;
}
