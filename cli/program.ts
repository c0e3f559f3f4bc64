import { Command, CommanderError } from 'commander';
import { LANGUAGES } from '../core/language.ts';
import { problem } from '../core/result.ts';
import manifest from '../package.json';
import { unusable, UNUSABLE, type Terminal } from './terminal.ts';
import { fromCommander, oneOf, UsageError } from './usage.ts';

interface CommandFile {
  /** Gives a command its arguments, options and action. */
  define(command: Command, terminal: Terminal): void;
}

/** In the order of the help. A file is loaded only when the command line names it. */
const COMMANDS: Readonly<Record<string, () => Promise<CommandFile>>> = {
  serve: () => import('./commands/serve.ts'),
  build: () => import('./commands/build.ts'),
  validate: () => import('./commands/validate.ts'),
  'error-reply': () => import('./commands/error-reply.ts'),
  inspect: () => import('./commands/inspect.ts'),
  unpack: () => import('./commands/unpack.ts'),
  pack: () => import('./commands/pack.ts'),
  wsq: () => import('./commands/wsq.ts'),
  segment: () => import('./commands/segment.ts'),
  quality: () => import('./commands/quality.ts'),
  match: () => import('./commands/match.ts'),
  rtid: () => import('./commands/rtid.ts'),
  doctor: () => import('./commands/doctor.ts'),
};

export async function run(args: string[], terminal: Terminal): Promise<void> {
  const program = createProgram(terminal);
  for (const [name, load] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(terminal.text(`cli.${name}.summary`));
    if (args.includes(name)) (await load()).define(command, terminal);
  }

  let invocation = program.name();
  for (const parent of [program, ...program.commands]) {
    if (parent.commands.length > 0) parent.helpCommand('help [COMMAND]', terminal.text('cli.help.command'));
    parent.hook('preSubcommand', (_, command) => void (invocation += ` ${command.name()}`));
  }

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    reportUsage(error, invocation, terminal);
  }
}

function createProgram(terminal: Terminal): Command {
  const translateTitle = (title: string): string =>
    terminal.text(`cli.help.titles.${title.toLowerCase().replace(':', '').replace(' ', '-')}`);
  return new Command('efcd')
    .description(terminal.text('cli.summary'))
    .option('--lang <en|fr>', terminal.text('cli.options.lang'), oneOf('--lang', LANGUAGES))
    .version(manifest.version, '-V, --version', terminal.text('cli.options.version'))
    .helpOption('-h, --help', terminal.text('cli.options.help'))
    .addHelpText('afterAll', `\n${terminal.text('cli.help.statuses')}`)
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: translateTitle,
      styleSubcommandText: (word) => (word === '[command]' ? '<COMMAND>' : word),
      subcommandTerm: (command) => command.name(),
    })
    .configureOutput({ outputError: () => {} })
    .exitOverride();
}

function reportUsage(error: unknown, invocation: string, terminal: Terminal): void {
  if (!(error instanceof CommanderError || error instanceof UsageError)) throw error;
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return;
    // No command was named, and commander has shown the help instead.
    if (error.code === 'commander.help') return terminal.endWith(UNUSABLE);
  }
  terminal.fail(invocation, unusable(error instanceof UsageError ? error.problem : fromCommander(error)));
  terminal.tell('note', invocation, problem('cli.usage.see-help', { invocation }));
}
