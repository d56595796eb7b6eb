const digits = (value: number) => Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString('en');

export const time = (seconds: number) =>
  seconds < 0.1 ? `${digits(1000 * seconds)} ms` : `${digits(seconds)} s`;
export const cost = (run: { seconds: number; mebibytes: number }) =>
  `${time(run.seconds)}, ${digits(run.mebibytes)} MiB`;
export const ratio = (value: number) => `${digits(value)}×`;

/** Prints a Markdown table as its rows come. A row that throws is shown, and fails the run. */
export function printTable(heads: string[], rows: Record<string, () => string[]>, filter = '') {
  const print = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`);
  print(heads);
  print(heads.map(() => '---'));
  for (const [name, cells] of Object.entries(rows)) {
    if (!name.toLowerCase().includes(filter.toLowerCase())) continue;
    try {
      print([name, ...cells()]);
    } catch (error) {
      print([name, `FAILED: ${(error as Error).message}`]);
      process.exitCode = 1;
    }
  }
}
