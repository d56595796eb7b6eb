import { carryResults } from '../../src/model/edits/convert-results';
import type { Project, SavedResult } from '../../src/model/schema';
import { hasDesign } from '../../src/model/wording/verdict';

/** Objectives this close, relative to their size, come of the same run repeated. */
const SAME_OBJECTIVE = 1e-6;

function isSupersededBy(old: SavedResult, latest: SavedResult): boolean {
  if (old.study !== latest.study) return false;
  if (!hasDesign(old.result)) return true;
  if (old.asked.goal === 'analyse') return latest.asked.goal === 'analyse';
  const [before, now] = [old.result, latest.result];
  // A second run that was stopped sooner has the same status, and may be far worse.
  const [was = 0, is = 0] = [before.objective, now.objective];
  return (
    old.fingerprint === latest.fingerprint &&
    before.method === now.method &&
    before.status === now.status &&
    Math.abs(was - is) <= SAME_OBJECTIVE * Math.abs(was)
  );
}

/** Designs are kept to be compared. Failures, repeats and earlier analyses make way. */
export function withResult(results: readonly SavedResult[], latest: SavedResult): SavedResult[] {
  return [...results.filter((old) => !isSupersededBy(old, latest)), latest];
}

/** The number after those of the study's designs that will stay beside this one. */
export function nextLabel({ results }: Project, latest: SavedResult): string {
  if (latest.asked.goal === 'analyse' || !hasDesign(latest.result)) return 'Result';
  const numbers = withResult(results, latest)
    .filter((saved) => saved !== latest && saved.study === latest.study)
    .map(({ label }) => Number(/^Design (\d+)$/.exec(label)?.[1] ?? 0));
  return `Design ${Math.max(0, ...numbers) + 1}`;
}

/** The file's units may have changed while a job ran. Its fingerprint stays, as more may have changed with them. */
export function inPresentUnits(saved: SavedResult, asked: Project, present: Project): SavedResult {
  const [converted] = carryResults({ ...asked, results: [saved] }, present);
  return { ...converted, fingerprint: saved.fingerprint };
}
