import { codeTable } from '../../rules/define.ts';

export const SUBMISSION_TYPES = ['IMM', 'VER', 'IMA', 'IMP'] as const;
export type SubmissionType = (typeof SUBMISSION_TYPES)[number];

export const REPLY_TYPES = ['ACKT', 'SRE', 'SRV', 'IMAR', 'IMPR', 'ERRT', 'ERRV'] as const;
export type ReplyType = (typeof REPLY_TYPES)[number];

export type TransactionType = SubmissionType | ReplyType;

export const TRANSACTION_TYPES = codeTable('3-1', [
  ['IMM', 'Immigration enrolment', 'Inscription d’immigration'],
  ['VER', 'Verification', 'Vérification'],
  ['IMA', 'Immigration file amendment', 'Modification du dossier d’immigration'],
  ['IMP', 'Immigration file purge', 'Suppression du dossier d’immigration'],
  ['ACKT', 'Acknowledgement', 'Accusé de réception'],
  ['SRE', 'Search results', 'Résultats de la recherche'],
  ['SRV', 'Verification results', 'Résultats de la vérification'],
  ['IMAR', 'Amendment results', 'Résultats de la modification'],
  ['IMPR', 'Purge results', 'Résultats de la suppression'],
  ['ERRT', 'Transaction error', 'Erreur de transaction'],
  ['ERRV', 'Verification error', 'Erreur de vérification'],
]);
