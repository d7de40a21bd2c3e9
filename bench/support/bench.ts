import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Figure {
  what: string;
  ours: string;
  baseline?: string;
  /** In words, and whether this run met it. */
  target?: [string, boolean];
}

export type Benchmark = (bench: Bench) => Promise<void>;

/** What one benchmark reports through, and what clears up after it. */
export class Bench {
  readonly figures: Figure[] = [];
  private readonly cleanUps: (() => unknown)[] = [];

  report(figure: Figure): void {
    const { what, ours, baseline, target } = figure;
    const verdict = target && `${target[1] ? 'meets' : 'MISSES'} ${target[0]}`;
    console.log(
      `  ${what}: ${[ours, baseline && `against ${baseline}`, verdict].filter(Boolean).join('; ')}`,
    );
    this.figures.push(figure);
  }

  atEnd(cleanUp: () => unknown): void {
    this.cleanUps.push(cleanUp);
  }

  folder(): string {
    const folder = mkdtempSync(join(tmpdir(), 'promptgate-bench-'));
    this.atEnd(() => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }

  async end(): Promise<void> {
    for (const cleanUp of this.cleanUps.splice(0).reverse()) await cleanUp();
  }
}
