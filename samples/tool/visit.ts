import { type NamedFlag, defineCommand } from 'subcommands';

export const visit = defineCommand({
  name: 'visit',
  synopsis: 'print a table from each of the four visitors',
  run({ commander, stdout }) {
    const row = (left: string, right = '') => stdout.write(`  ${left.padEnd(10)}${right}\n`);
    const flagRow = (flag: NamedFlag) => row(flag.name, flag.description);

    stdout.write('visitGroups\n');
    commander.visitGroups((group) => row(group.name, `${group.commands.length} commands`));
    stdout.write('visitCommands\n');
    commander.visitCommands((group, command) => row(group.name, command.name));
    stdout.write('visitAll\n');
    commander.visitAll(flagRow);
    stdout.write('visitAllImportant\n');
    commander.visitAllImportant(flagRow);
  },
});
