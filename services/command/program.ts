import { Command, CommanderError } from 'commander';
import { LANGUAGES } from '../../core/language.ts';
import { problem } from '../../core/result.ts';
import { withHelp } from './help.ts';
import { unexpected, unusable, UNUSABLE, type Terminal } from './terminal.ts';
import { fromCommander, oneOf, UsageError } from './usage.ts';

interface CommandFile {
  /** Gives a command its arguments, options and action. */
  define(command: Command, terminal: Terminal): void;
}

export interface Program {
  readonly name: string;
  readonly version: string;
  /** The file of messages that has its `summary`, and each command's. */
  readonly messages: string;
  /** In the order of the help. A file is loaded only when the command line names it. */
  readonly commands: Readonly<Record<string, () => Promise<CommandFile>>>;
}

/** Runs it as this whole process, which a fault ends with a message and no stack trace. */
export function runAsProcess(definition: Program, args: string[], terminal: Terminal): void {
  function giveUp(error: unknown): never {
    terminal.fail(definition.name, unexpected(error));
    process.exit();
  }
  process.on('uncaughtException', giveUp);
  run(definition, args, terminal).catch(giveUp);
}

export async function run(definition: Program, args: string[], terminal: Terminal): Promise<void> {
  const program = await programWith(definition, terminal, (name) => args.includes(name));

  let invocation = program.name();
  for (const parent of [program, ...program.commands])
    parent.hook('preSubcommand', (_, command) => void (invocation += ` ${command.name()}`));

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    reportUsage(error, invocation, terminal);
  }
}

/** Every command is listed, but only those that are needed are defined. */
export async function programWith(
  definition: Program,
  terminal: Terminal,
  isNeeded: (name: string) => boolean,
): Promise<Command> {
  const program = createProgram(definition, terminal);
  for (const [name, load] of Object.entries(definition.commands)) {
    const command = program
      .command(name)
      .description(terminal.text(`${definition.messages}.${name}.summary`));
    if (isNeeded(name)) (await load()).define(command, terminal);
  }
  for (const parent of [program, ...program.commands].filter(({ commands }) => commands.length > 0))
    parent.helpCommand('help [COMMAND]', terminal.text('cli.help.command'));
  return program;
}

function createProgram({ name, version, messages }: Program, terminal: Terminal): Command {
  const program = new Command(name)
    .description(terminal.text(`${messages}.summary`))
    .option('--lang <en|fr>', terminal.text('cli.options.lang'), parseLanguage)
    .version(version, '-V, --version', terminal.text('cli.options.version'))
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  return withHelp(program, terminal);
}

/** A script may pass on its locale, such as `fr-CA` or `fr_CA.UTF-8`. */
function parseLanguage(locale: string): string {
  return oneOf('--lang', LANGUAGES)(locale.replace(/[-_.].*/, ''));
}

function reportUsage(error: unknown, invocation: string, terminal: Terminal): void {
  if (!(error instanceof CommanderError || error instanceof UsageError)) throw error;
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return;
    // No command was named, and commander has shown the help instead.
    if (error.code === 'commander.help') return terminal.endWith(UNUSABLE);
  }
  terminal.fail(
    invocation,
    unusable(error instanceof UsageError ? error.problem : fromCommander(error, terminal)),
  );
  terminal.tell('note', invocation, problem('cli.usage.see-help', { invocation }));
}
