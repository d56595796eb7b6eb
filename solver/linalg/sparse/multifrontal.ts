import { kernel } from '../../kernels/instance';
import { addressOf, isInKernelMemory, withScope } from '../../kernels/memory';
import { Eliminator } from '../blocked';
import { panelLength, type Symbolic, triangleLength } from './symbolic';

/**
 * Fills `factor` with L, front by front. `pivots` is as for `Eliminator.eliminate`, in the order of elimination.
 * Only the fronts need the kernels' memory: L may lie on the ordinary heap, which has no 4 GiB limit.
 */
export function factorFronts(
  symbolic: Symbolic,
  values: Float64Array,
  signed: boolean,
  factor: Float64Array,
  pivots: Float64Array,
): void {
  const { supernodes, entries, entryTargets, tallest } = symbolic;
  const [clearLower, addToFront, splitFront] = ['clearLower', 'addToFront', 'splitFront'].map(kernel);
  const inPlace = isInKernelMemory(factor) ? addressOf(factor) : 0;
  withScope((scope) => {
    const front = scope.uninitialised(tallest * tallest);
    const found = scope.float64(pivots);
    const [address, pivotAddress] = [addressOf(front), addressOf(found)];
    const places = addressOf(scope.int32(symbolic.rowsInParent));
    const eliminator = new Eliminator(scope, tallest, signed);
    const runs = scope.reserve(4 * tallest);
    let top = scope.reserve(8 * symbolic.stackLength);

    for (let s = 0; s < supernodes.length; s++) {
      const { first, width, height, valueStart, children } = supernodes[s];
      clearLower(address, height);
      scatter(values, entries.items, front, entryTargets, entries.starts[s], entries.starts[s + 1]);
      for (let c = children.length - 1; c >= 0; c--) {
        const child = children[c];
        top -= 8 * triangleLength(child.height - child.width);
        addToFront(
          address,
          height,
          top,
          child.height - child.width,
          places + 4 * (child.rowStart + child.width),
          runs,
        );
      }
      eliminator.eliminate(
        { address, rows: height, cols: height, stride: 8 * height },
        width,
        pivotAddress + 8 * first,
      );
      splitFront(address, height, width, inPlace ? inPlace + 8 * valueStart : address, top);
      top += 8 * triangleLength(height - width);
      if (!inPlace) factor.set(front.subarray(0, panelLength(supernodes[s])), valueStart);
    }
    pivots.set(found);
  });
}

function scatter(
  from: Float64Array,
  sources: Int32Array,
  to: Float64Array,
  targets: Int32Array,
  first: number,
  end: number,
): void {
  for (let e = first; e < end; e++) to[targets[e]] = from[sources[e]];
}
