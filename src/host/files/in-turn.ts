type InTurn = <Value>(step: () => Promise<Value>) => Promise<Value>;

/** Gives a function that runs steps one after another, in the order asked, whether or not some fail. */
export function takeTurns(): InTurn {
  let last: Promise<unknown> = Promise.resolve();
  return (step) => {
    const outcome = last.then(step);
    last = outcome.catch(() => undefined);
    return outcome;
  };
}
