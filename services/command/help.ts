import { Help, type Command } from 'commander';
import type { Terminal } from './terminal.ts';

const PLACEHOLDER = /\b(COMMAND|DIR|FILE|IMAGE|NAME|REQUEST)\b/g;

/** Puts the capitals of `--output <FILE>` into the reader's language. */
export function translatePlaceholders(term: string, terminal: Terminal): string {
  return term.replace(PLACEHOLDER, (word) => terminal.text(`cli.help.placeholders.${word.toLowerCase()}`));
}

/** Commander hides the options that must be given under `[options]`. */
function usageOf(command: Command): string {
  const required = command.options.filter(({ mandatory }) => mandatory);
  const terms = required.map(({ flags }) => flags.replace(/, --\S+/, ''));
  return [new Help().commandUsage(command).replace('[command]', '<COMMAND>'), ...terms].join(' ');
}

/** Replaces every word of commander's own. Subcommands that are added afterwards inherit this. */
export function withHelp(program: Command, terminal: Terminal): Command {
  return program
    .helpOption('-h, --help', terminal.text('cli.options.help'))
    .addHelpText('afterAll', `\n${terminal.text('cli.help.statuses')}`)
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) =>
        terminal.text(`cli.help.titles.${title.toLowerCase().replace(':', '').replace(' ', '-')}`),
      commandUsage: (command) => translatePlaceholders(usageOf(command), terminal),
      argumentTerm: (argument) => translatePlaceholders(argument.name(), terminal),
      optionTerm: ({ flags }) => translatePlaceholders(flags, terminal),
      subcommandTerm: (command) => command.name(),
    });
}
