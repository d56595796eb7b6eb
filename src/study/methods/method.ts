import type { DesignMethod } from '../../../solver/design/outcome';
import type { Task } from '../../../solver/design/task';
import type { Estimate, MethodOption } from '../../model/studies/plan';
import type { Feature } from './features';

/** One row of the table of methods. */
export interface Method {
  id: string;
  /** In engineers' words. */
  label: string;
  summary: string;
  goals: readonly Task['goal'][];
  theories: readonly Task['theory'][];
  /** All that it honours. A study with any other feature is refused by name. */
  handles: readonly Feature[];
  /** Features without which it has nothing to do. */
  needs?: readonly Feature[];
  /** Any further reason to refuse, worded to follow the method's name: "needs …", "cannot …". */
  refuse?(task: Task): string | undefined;
  /** The automatic choice is the accepting method of least rank. Undefined: it runs only when named. */
  rank?(task: Task): number | undefined;
  options?: readonly MethodOption[];
  /** Memory, and whether the job is a long one. */
  estimate?(task: Task): Estimate;
  /** Loads the code on demand, so that small jobs start quickly. */
  load(): Promise<DesignMethod>;
}
