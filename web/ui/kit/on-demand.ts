/** Code that the first screen does not need. It loads at its first use, or ahead of that with `preload`. */
export class OnDemand<Module> {
  /** Undefined until it has loaded. */
  module: Module | undefined;

  constructor(private readonly fetchModule: () => Promise<Module>) {}

  /** Acts at once if it has loaded, so that no key that is typed after a click goes astray. */
  async use(act: (module: Module) => unknown): Promise<void> {
    this.module ??= await this.fetchModule().catch((cause: unknown) => {
      throw new Error('This part of the page could not be loaded. Check the connection, and reload.', { cause });
    });
    await act(this.module);
  }

  /** A failure shows when it is used. */
  preload(): void {
    this.use(() => undefined).catch(() => undefined);
  }
}
