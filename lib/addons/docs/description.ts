// A stored format: it may only gain fields, and those must be optional.
import type { NamedRule } from 'subcommands';

/** What flags, arguments and variables have in common. */
export interface ItemDescription {
  /** Its name, without dashes or brackets. */
  readonly name: string;
  /** How it is typed, such as `-n, --lines <int>`. */
  readonly label: string;
  /** What it is for. */
  readonly description: string;
  /** Its default as text, if it has one. */
  readonly default?: string;
  /** The short facts that help puts after the description. */
  readonly notes: readonly string[];
}

/** A positional argument. */
export interface ArgDescription extends ItemDescription {
  /** The name of its value type. */
  readonly type: string;
  /** The texts that it accepts, if they are few. */
  readonly choices?: readonly string[];
  /** The least value that it accepts, as a config file would hold that: a duration is its text. */
  readonly min?: number | string;
  /** The greatest, in the same form. */
  readonly max?: number | string;
  /** Its default in the same form, unless that is secret, redacted, replaced by `defaultText` or no JSON. */
  readonly defaultValue?: string | number | boolean | readonly (string | number | boolean)[];
  /** Whether it must be given. */
  readonly required: boolean;
  /** Whether it takes several values. */
  readonly multiple: boolean;
  /** What each text is split at. */
  readonly separator?: string | false;
  /** True when the items are trimmed, and the empty ones dropped. */
  readonly trim?: boolean;
  /** True when its value is never shown. */
  readonly secret?: boolean;
  /** What it asks when nothing has set it. */
  readonly prompt?: string;
  /** True when it takes the words after `--`. */
  readonly afterDashes?: boolean;
  /** True when it also takes the flags that nothing accepts. */
  readonly unknownFlags?: boolean;
  /** True when those include near typos and `--`. */
  readonly verbatim?: boolean;
}

/** A flag. */
export interface FlagDescription extends ArgDescription {
  /** Its other spellings. */
  readonly aliases: readonly string[];
  /** The variables that set it. */
  readonly env: readonly string[];
  /** Whether only `help --advanced` lists it. */
  readonly advanced: boolean;
  /** The heading that it is listed under. */
  readonly group?: string;
  /** True, or what to use instead. */
  readonly deprecated?: boolean | string;
  /** How many of the following words one use takes, if it is greedy. Without `max`, any number. */
  readonly greedy?: { readonly min: number; readonly max?: number };
  /** True for a boolean or a list that has no value until it is given. */
  readonly optional?: boolean;
  /** True for a flag that takes a value and has a `--no-` form too. */
  readonly negated?: boolean;
  /** True for a flag that takes a value and may stand alone too. */
  readonly implicit?: boolean;
  /** True when no variable or file can set it. */
  readonly argvOnly?: boolean;
  /** True when it is only for its commander's own run. */
  readonly local?: boolean;
}

/** A rule between flags. */
export interface RuleDescription {
  /** What must hold. */
  readonly kind: NamedRule['kind'];
  /** The flags' names. For `requires`, the first needs the others. */
  readonly flags: readonly string[];
  /** If it names arguments: all its members in order, such as `--all` and `<name>`. */
  readonly members?: readonly string[];
  /** The rule in words. */
  readonly text: string;
}

/** A command and all below it, as plain JSON. */
export interface CommandDescription {
  /** Its canonical name. */
  readonly name: string;
  /** The names from the program down to it. */
  readonly path: readonly string[];
  /** What it is. A topic has only help; a builtin is about the program itself. */
  readonly kind: 'commander' | 'command' | 'topic' | 'builtin';
  /** The group that it is registered in. */
  readonly group: string;
  /** Its other names. */
  readonly aliases: readonly string[];
  /** Its one line. */
  readonly synopsis: string;
  /** Its long explanation. */
  readonly description: string;
  /** Whether only `help --advanced` lists it. */
  readonly advanced: boolean;
  /** True when only its full name or an alias reaches it. */
  readonly exact?: boolean;
  /** The nearest version that is a string. */
  readonly version?: string;
  /** Other spellings of a commander's `--version`. */
  readonly versionAliases?: readonly string[];
  /** True, or what to use instead. */
  readonly deprecated?: boolean | string;
  /** True when its flags end at the first operand. */
  readonly flagsFirst?: boolean;
  /** The name of the subcommand that runs when none is named. */
  readonly defaultCommand?: string;
  /** Its rules and those of its commanders, if there are any. */
  readonly rules?: readonly RuleDescription[];
  /** Its call forms, each with the whole path. */
  readonly usage: readonly string[];
  /** Its positional arguments. */
  readonly args: readonly ArgDescription[];
  /** Its own flags. */
  readonly flags: readonly FlagDescription[];
  /** The flags that it accepts from its ancestors. */
  readonly inheritedFlags: readonly FlagDescription[];
  /** The `envVars` of its commanders. */
  readonly envVars: readonly ItemDescription[];
  /** Its example command lines. */
  readonly examples: readonly string[];
  /** Related commands, pages or addresses. */
  readonly seeAlso: readonly string[];
  /** A commander's authors. */
  readonly authors: readonly string[];
  /** Its subcommands, in the order of help. */
  readonly commands: readonly CommandDescription[];
}
