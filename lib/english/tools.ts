// The words of `subcommands/tools` and `subcommands/mcp`. Each part loads with the code that says it.
import { listed } from '../shared/lists.js';
import { type PhraseMaker, phraseOf } from './phrase.js';

/** What a tool says of its own result. */
export const resultEntries = {
  badResult: ({ reason }: { reason: string }) => `the result does not fit its schema: ${reason}`,
  noResult: 'the command gave no result',
};

export const resultPhrase: PhraseMaker<typeof resultEntries> = (key, ...values) =>
  phraseOf(resultEntries, key, values);

/** Why a call is refused or has failed. */
export const callEntries = {
  inputNotObject: 'the input must be an object',
  unknownInputKey: ({ key }: { key: string }) => `unknown key "${key}"`,
  /** `types` are the names of JSON Schema, such as `integer`. */
  wrongInputType: ({ key, types }: { key: string; types: readonly string[] }) =>
    `"${key}" must be of type ${listed(types, 'or')}`,
  wrongItemType: ({ key, types }: { key: string; types: readonly string[] }) =>
    `each item of "${key}" must be of type ${listed(types, 'or')}`,
  itemWouldSplit: ({ key, separator }: { key: string; separator: string }) =>
    `an item of "${key}" cannot be empty or hold "${separator}"`,
  itemWouldBeTrimmed: ({ key }: { key: string }) =>
    `an item of "${key}" cannot start or end with white space`,
  endedWithStatus: ({ status }: { status: number }) => `the command ended with status ${status}`,
};

export const callPhrase: PhraseMaker<typeof callEntries> = (key, ...values) =>
  phraseOf(callEntries, key, values);

/** The help of the `mcp` command. */
export const mcpEntries = {
  mcpSynopsis: 'serve the commands to an AI agent, over MCP on stdin and stdout',
  mcpReadOnlyFlag: 'serve only the commands that change nothing',
};

export const mcpPhrase: PhraseMaker<typeof mcpEntries> = (key, ...values) =>
  phraseOf(mcpEntries, key, values);

/** What an add-on says when the package that it wraps is not there. */
export const peerEntries = {
  missingPackage: ({ name }: { name: string }) =>
    `this needs the package ${name}; install it with "npm install ${name}"`,
};

export const peerPhrase: PhraseMaker<typeof peerEntries> = (key, ...values) =>
  phraseOf(peerEntries, key, values);
