import { createTranslator } from '../../locales/index.ts';
import { chooseLanguage } from '../../services/command/language.ts';
import { runAsProcess } from '../../services/command/program.ts';
import { openTerminal } from '../../services/command/terminal.ts';
import { withServerMessages } from '../messages.ts';
import { EFCD_SERVER } from './program.ts';

const args = process.argv.slice(2);
const language = chooseLanguage(args, process.env);
runAsProcess(EFCD_SERVER, args, openTerminal(language, withServerMessages(createTranslator(language))));
