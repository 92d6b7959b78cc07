/** Tells its listeners that something has happened. */
export class Signal<T = void> {
  private readonly listeners = new Set<(value: T) => void>();

  /** Returns what unsubscribes. */
  subscribe(listener: (value: T) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  emit(value: T): void {
    for (const listener of [...this.listeners]) listener(value);
  }

  /** Resolves at the next emission that passes `test`. */
  next(test: (value: T) => boolean = () => true): Promise<void> {
    return new Promise((resolve) => {
      const unsubscribe = this.subscribe((value) => {
        if (!test(value)) return;
        unsubscribe();
        resolve();
      });
    });
  }
}
