import { chooseLanguage } from './language.ts';
import { run } from './program.ts';
import { openTerminal, unexpected } from './terminal.ts';

const args = process.argv.slice(2);
const terminal = openTerminal(chooseLanguage(args, process.env));

function giveUp(error: unknown): never {
  terminal.fail('efcd', unexpected(error));
  process.exit();
}

process.on('uncaughtException', giveUp);
run(args, terminal).catch(giveUp);
