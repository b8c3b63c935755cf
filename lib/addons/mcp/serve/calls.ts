import type { Context } from 'subcommands';
import type { CallOptions, CallResult, Tool } from 'subcommands/tools';
import { type Copying, STDERR_COPY } from '../../../model/call.js';
import { within } from '../../timeout.js';

/** The calls that are under way. Each has the server's run as its parent. */
export class Calls {
  readonly #running = new Map<AbortController, Promise<unknown>>();

  constructor(private readonly parent: Omit<Context, 'flags' | 'args'>) {}

  async start(tool: Tool, input: unknown, cancelled: AbortSignal): Promise<CallResult> {
    cancelled.throwIfAborted();
    // Not `AbortSignal.any`, which on Node 20 keeps something of every call.
    const controller = new AbortController();
    cancelled.addEventListener('abort', () => controller.abort());
    const { parent } = this;
    const options: CallOptions & Copying = {
      parent,
      signal: controller.signal,
      [STDERR_COPY]: parent.stderr,
    };
    const call = tool.call(input, options);
    this.#running.set(controller, call);
    return call.finally(() => this.#running.delete(controller));
  }

  /** Aborts them all, and waits at most `ms` for their runs to end. */
  async stop(ms: number): Promise<void> {
    for (const controller of this.#running.keys()) controller.abort();
    await within(ms, Promise.allSettled(this.#running.values()), () => []);
  }
}
