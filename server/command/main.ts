import { runAsProcess } from '../../services/command/program.ts';
import { EFCD_SERVER, terminalFor } from './program.ts';

const args = process.argv.slice(2);
runAsProcess(EFCD_SERVER, args, terminalFor(args));
