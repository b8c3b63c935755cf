// The body of the `mcp` command, loaded only when that runs. The protocol is the SDK's job.
import type { jsonSchemaValidator } from '@modelcontextprotocol/server';
import type { Context, Writer } from 'subcommands';
import { type CallResult, type Tool, listTools } from 'subcommands/tools';
import { peerPhrase } from '../../../english/tools.js';
import { errorOf } from '../../../model/diagnosis.js';
import { present } from '../../../shared/lists.js';
import { jsonText, printable } from '../../../shared/text.js';
import { byteStream, textStream } from '../../node-streams.js';
import { endWithin, reserveStdout } from '../process.js';
import { Calls } from './calls.js';

type Builtin = Omit<Context, 'flags' | 'args'>;

/** How long the calls and their keys get to end. */
const GRACE_MS = 2000;
/** Time for `main` to set the exit code after that. */
const EXIT_MS = 100;

// The library checks every value itself, so that an agent gets its codes and suggestions.
const ACCEPT_ALL: jsonSchemaValidator = {
  getValidator: () => (data) => ({ valid: true, data: data as never, errorMessage: undefined }),
};

export async function serve(ctx: Builtin, isReadOnly: boolean): Promise<void> {
  const { root, stdin, stdout, stderr, signal } = ctx;
  const [{ McpServer, fromJsonSchema }, { StdioServerTransport, serveStdio }] = await loadSdk();
  // Before the lazy commands load, since a module may print.
  const channel = reserveStdout(stdout, stderr);
  const calls = new Calls(ctx);

  function createServer(tools: readonly Tool[]) {
    const version = typeof root.version === 'string' ? root.version : '0.0.0';
    const instructions = present([root.synopsis, root.description]).join('\n\n') || undefined;
    const capabilities = { tools: { listChanged: false } };
    const server = new McpServer({ name: root.name, version }, { capabilities, instructions });
    for (const tool of tools) {
      const { name, description, inputSchema, outputSchema, effect } = tool;
      const about = {
        description,
        inputSchema: fromJsonSchema(inputSchema, ACCEPT_ALL),
        outputSchema: outputSchema && fromJsonSchema(outputSchema, ACCEPT_ALL),
        annotations: { readOnlyHint: effect === 'reads', destructiveHint: effect === 'destroys' },
      };
      server.registerTool(name, about, async (input, { mcpReq }) =>
        replyTo(await calls.start(tool, input, mcpReq.signal), stderr),
      );
    }
    return server;
  }

  try {
    const tools = (await listTools(root)).filter(({ effect }) => !isReadOnly || effect === 'reads');
    const transport = new StdioServerTransport(byteStream(stdin), textStream(channel));
    const server = serveStdio(() => createServer(tools), {
      transport,
      onerror: ({ message }) => stderr.write(`${printable(`${ctx.path.join(' ')}: ${message}`)}\n`),
    });
    await closed(transport, signal);
    endWithin(GRACE_MS + EXIT_MS, stdout);
    await Promise.all([calls.stop(GRACE_MS), server.close()]);
  } finally {
    channel.release();
  }
}

async function loadSdk() {
  try {
    const server = await import('@modelcontextprotocol/server');
    return [server, await import('@modelcontextprotocol/server/stdio')] as const;
  } catch (cause) {
    const words = peerPhrase('missingPackage', { name: '@modelcontextprotocol/server' });
    throw errorOf(Error, words, { cause });
  }
}

/** Settles when the input has ended, or at a signal. */
function closed(transport: { onclose?: () => void }, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const { onclose } = transport;
    const done = () => (signal.removeEventListener('abort', done), resolve());
    transport.onclose = () => (onclose?.(), done());
    signal.addEventListener('abort', done);
    if (signal.aborted) done();
  });
}

function replyTo({ result, error, warnings, stdout }: CallResult, stderr: Writer) {
  // `text` is the same in prose.
  const asData = (report: object) => ({ ...report, text: undefined });
  const data = error ? { error: asData(error) } : result;
  // The reply has no place for it, and it must not be lost.
  if (data !== undefined && stdout) stderr.write(stdout);
  const texts = [
    data === undefined ? stdout : jsonText(data),
    ...warnings.map((warning) => jsonText({ warning: asData(warning) })),
  ];
  return {
    content: texts.map((text) => ({ type: 'text' as const, text })),
    ...(error ? { isError: true } : result !== undefined && { structuredContent: result }),
  };
}
