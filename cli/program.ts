import { Command, CommanderError } from 'commander';
import { LANGUAGES } from '../core/language.ts';
import { problem } from '../core/result.ts';
import manifest from '../package.json';
import { withHelp } from './help.ts';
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
  const program = await programWith(terminal, (name) => args.includes(name));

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
export async function programWith(terminal: Terminal, isNeeded: (name: string) => boolean): Promise<Command> {
  const program = createProgram(terminal);
  for (const [name, load] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(terminal.text(`cli.${name}.summary`));
    if (isNeeded(name)) (await load()).define(command, terminal);
  }
  for (const parent of [program, ...program.commands].filter(({ commands }) => commands.length > 0))
    parent.helpCommand('help [COMMAND]', terminal.text('cli.help.command'));
  return program;
}

function createProgram(terminal: Terminal): Command {
  const program = new Command('efcd')
    .description(terminal.text('cli.summary'))
    .option('--lang <en|fr>', terminal.text('cli.options.lang'), parseLanguage)
    .version(manifest.version, '-V, --version', terminal.text('cli.options.version'))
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
