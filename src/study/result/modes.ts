import type { Mode } from '../../../solver/mechanics/modes/eigenmodes';
import type { Result } from '../../model/schema';
import { ownCases } from '../check/limits';
import type { Response } from '../check/response';
import type { CompiledStudy } from '../compile';
import type { Naming } from './naming';

/** The modes asked for. A study that turns on stability or frequency shows its first mode unasked. */
export function modeResults(
  { task, study }: CompiledStudy,
  response: Response,
  naming: Naming,
): Pick<Result, 'frequencies' | 'buckling' | 'modes'> {
  const vibrationCount =
    study.modes?.vibration || (task.limits.frequency || task.goal === 'max-frequency' ? 1 : 0);
  const bucklingCount = study.modes?.buckling || (task.limits.stability ? 1 : 0);
  if (vibrationCount + bucklingCount === 0) return {};

  const overVibration = <Value>(pick: (mode: Mode) => Value): Value[] | undefined =>
    vibrationCount > 0 ? response.vibration(vibrationCount).map(pick) : undefined;
  const overBuckling = <Value>(pick: (mode: Mode) => Value): Record<string, Value[]> | undefined =>
    bucklingCount > 0
      ? Object.fromEntries(
          ownCases(task).map((loading) => [
            naming.ids.loadings[loading],
            response.buckling(loading, bucklingCount).map(pick),
          ]),
        )
      : undefined;
  return {
    frequencies: overVibration(({ value }) => value),
    buckling: overBuckling(({ value }) => value),
    modes: {
      vibration: overVibration((mode) => naming.shape(mode.shape())),
      buckling: overBuckling((mode) => naming.shape(mode.shape())),
    },
  };
}
