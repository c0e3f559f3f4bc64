import type { ControlsByCode } from './use-request.ts';

const PATH_REFUSALS = [
  'backup.not-full-path',
  'backup.inside-station',
  'station.not-found',
  'station.not-folder',
  'station.is-folder',
  'station.name-too-long',
];

/** Has the host's complaints about a typed path shown at the control that holds it. */
export function pathRefusalsAt(id: string): ControlsByCode {
  return Object.fromEntries(PATH_REFUSALS.map((code) => [code, id]));
}
