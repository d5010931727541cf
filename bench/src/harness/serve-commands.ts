/** What a worker can be told to do. Arguments and results travel as JSON. */
export type Commands = Record<string, (...args: never[]) => unknown>;

/** A command's outcome. */
export interface Reply {
  readonly value?: unknown;
  readonly error?: string | undefined;
}

/** Makes this process a worker, until its parent lets go of it. */
export function serveCommands(commands: Commands): void {
  process.on('message', async ({ name, args }: { name: string; args: never[] }) => {
    try {
      process.send?.({ value: await commands[name]?.(...args) } satisfies Reply);
    } catch (error) {
      process.send?.({ error: (error as Error).stack ?? String(error) } satisfies Reply);
    }
  });
  process.on('disconnect', () => process.exit());
}
