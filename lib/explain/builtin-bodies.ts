// What the builtins do. Nothing here is out of a user's reach.
import type { CompletionContext } from '../define/definition.js';
import type { Context } from '../run/context.js';
import { explainView } from './hooks.js';

type Asked = Omit<Context, 'flags' | 'args'>;

/** The command that the operands name, from the commander that the builtin is in. */
function subject({ root, path, operands, startedAs, stdout, env }: Asked, advanced = false) {
  return root.view([...path.slice(1, -1), ...operands], { advanced, startedAs, stdout, env });
}

export async function help(ctx: Asked, advanced: boolean): Promise<void> {
  await explainView(ctx.stdout, await subject(ctx, advanced));
}

export async function flags(ctx: Asked): Promise<void> {
  const view = await subject(ctx);
  view.commander.explainFlags(ctx.stdout, [...view.flags, ...view.inheritedFlags], view);
}

export async function commands(ctx: Asked): Promise<void> {
  const { names } = await subject(ctx);
  ctx.stdout.write(names.map((name) => `${name}\n`).join(''));
}

/** What may follow the operands of `help` or `flags`. */
export async function commandNames({ commander, operands }: CompletionContext) {
  const { groups } = await commander.view(operands, { advanced: true });
  return groups
    .flatMap(({ commands }) => commands.filter(({ command }) => !command.deprecated))
    .map(({ name, synopsis }) => ({ value: name, description: synopsis }));
}
