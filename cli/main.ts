import { chooseLanguage } from '../services/command/language.ts';
import { runAsProcess } from '../services/command/program.ts';
import { openTerminal } from '../services/command/terminal.ts';
import { EFCD } from './program.ts';

const args = process.argv.slice(2);
runAsProcess(EFCD, args, openTerminal(chooseLanguage(args, process.env)));
