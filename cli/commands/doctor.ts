import type { Command } from 'commander';
import { REFUSED, type Terminal } from '../../services/command/terminal.ts';
import { dataFolder, dataFolderOption, type WithDataFolder } from '../data-folder.ts';
import { examine } from '../doctor/examine.ts';

interface Options extends WithDataFolder {
  readonly json?: boolean;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .option('--json', terminal.text('doctor.options.json'))
    .addOption(dataFolderOption(terminal.text('doctor.options.data-dir')))
    .action((options: Options) => report(options, terminal));
}

async function report({ json, ...folder }: Options, terminal: Terminal): Promise<void> {
  let broken = 0;
  for await (const { check, verdicts } of examine(await dataFolder(folder))) {
    if (!json) terminal.print(terminal.text(`doctor.checks.${check}`));
    for (const { state, ...problem } of verdicts) {
      const { code, message } = terminal.explain(problem);
      if (json) terminal.printJson({ check, state, code, message });
      else terminal.print(`  ${terminal.text(`doctor.states.${state}`, { message })}`);
      if (state === 'broken') broken++;
    }
  }
  if (!json) terminal.print(terminal.text(broken > 0 ? 'doctor.broken' : 'doctor.ready', { count: broken }));
  if (broken > 0) terminal.endWith(REFUSED);
}
