/** Runs a write soon, or at once on demand, and never two at a time. The write must not reject. */
export class Flusher {
  private timer: NodeJS.Timeout | undefined;
  private last = Promise.resolve();

  constructor(
    private readonly write: () => Promise<void>,
    private readonly delayMs: number,
  ) {}

  soon(): void {
    this.timer ??= setTimeout(() => this.now(), this.delayMs).unref();
  }

  now(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.last = this.last.then(this.write);
    return this.last;
  }
}
