/** A part of the benchmark. It prints its figures and says whether it met its targets. */
export type Section = (options: { sample: string }) => Promise<boolean>;

export function printTable(rows: readonly (readonly string[])[]): void {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  for (const row of rows)
    console.log(row.map((cell, column) => (column ? cell.padStart(width(column)) : cell.padEnd(width(0)))).join('  '));
}

export function printTarget(target: string, measured: string, met: boolean): boolean {
  console.log(`${met ? 'met   ' : 'MISSED'}  ${target}: ${measured}`);
  return met;
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? Number.NaN;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}
