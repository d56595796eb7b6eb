import { kernel } from '../../kernels/instance';
import { addressOf, withScope } from '../../kernels/memory';
import { Eliminator } from '../blocked';
import { type Symbolic, triangleLength } from './symbolic';

/**
 * Fills `factor` with L, front by front. `pivots` is as for `Eliminator.eliminate`, in the order of elimination.
 * Only the fronts use the kernels' memory: L lies on the ordinary heap, which needs no release and has no 4 GiB limit.
 */
export function factorFronts(
  symbolic: Symbolic,
  values: Float64Array,
  signed: boolean,
  factor: Float64Array,
  pivots: Float64Array,
): void {
  const { supernodes, entries, entryTargets, tallest } = symbolic;
  const [clearLower, addToFront, takeComplement] = ['clearLower', 'addToFront', 'takeComplement'].map(kernel);
  withScope((scope) => {
    const front = scope.uninitialised(tallest * tallest);
    const found = scope.float64(pivots);
    const [address, pivotAddress] = [addressOf(front), addressOf(found)];
    const places = addressOf(scope.int32(symbolic.rowsInParent));
    const eliminator = new Eliminator(scope, tallest, signed);
    let top = scope.reserve(8 * symbolic.stackLength);

    for (let s = 0; s < supernodes.length; s++) {
      const { first, width, height, valueStart, children } = supernodes[s];
      clearLower(address, height);
      for (let e = entries.starts[s]; e < entries.starts[s + 1]; e++)
        front[entryTargets[e]] = values[entries.items[e]];
      for (let c = children.length - 1; c >= 0; c--) {
        const child = children[c];
        top -= 8 * triangleLength(child.height - child.width);
        addToFront(
          address,
          height,
          top,
          child.height - child.width,
          places + 4 * (child.rowStart + child.width),
        );
      }
      eliminator.eliminate(
        { address, rows: height, cols: height, stride: 8 * height },
        width,
        pivotAddress + 8 * first,
      );
      takeComplement(address, height, width, top);
      top += 8 * triangleLength(height - width);
      copyPanel(front, height, width, factor, valueStart);
    }
    pivots.set(found);
  });
}

function copyPanel(
  front: Float64Array,
  height: number,
  width: number,
  factor: Float64Array,
  start: number,
): void {
  for (let i = 0, k = start; i < height; i++) {
    for (let p = i * height, end = p + Math.min(i + 1, width); p < end; p++) factor[k++] = front[p];
  }
}
