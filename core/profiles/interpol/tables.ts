// Each table has the number of the field that defines it.

import { codeTable, partOf } from '../../rules/define.ts';

export const TRANSACTION_TYPES = codeTable('1.04', [
  ['IRQ', 'Image request', 'Demande d’image'],
  ['IMR', 'Image response', 'Réponse à une demande d’image'],
  ['CPS', 'Criminal print-to-print search', 'Comparaison d’empreintes dans le cadre d’une infraction'],
  ['NPS', 'Non-criminal print-to-print search', 'Comparaison d’empreintes hors infraction'],
  ['MPS', 'Mark-to-print search', 'Comparaison trace-empreintes'],
  ['PMS', 'Print-to-mark search', 'Comparaison empreintes-traces'],
  ['MMS', 'Mark-to-mark search', 'Comparaison trace-traces'],
  ['DBS', 'Database search', 'Recherche dans une base de données'],
  ['SRE', 'Search results', 'Résultats de recherche'],
  ['USA', 'Add an unidentified mark', 'Ajout d’une trace non identifiée'],
  ['USR', 'Remove an unidentified mark', 'Suppression d’une trace non identifiée'],
  ['ATP', 'Add to the print collection', 'Ajout d’empreintes à la base de données'],
  ['SUP', 'Substitute prints in a ten-print', 'Remplacement d’empreintes dans un jeu décadactylaire'],
  ['DFP', 'Delete from the print collection', 'Suppression d’empreintes de la base de données'],
  ['DIP', 'Disregard a print update', 'Annulation d’une mise à jour d’empreintes'],
  ['ERR', 'Error message', 'Message d’erreur'],
]);

export const PRIORITIES = codeTable('1.06', [
  ['1', 'Highest', 'La plus élevée'],
  ['2', 'High', 'Élevée'],
  ['3', 'Low', 'Basse'],
  ['4', 'Lowest', 'La plus basse'],
]);

export const PRINT_SETS = codeTable('2.017', [
  ['T', 'Ten rolled prints, taken together', 'Dix empreintes roulées, relevées ensemble'],
  ['F', 'Fourteen impressions, taken together', 'Quatorze empreintes, relevées ensemble'],
  ['I', 'Described one by one', 'Décrites une à une'],
]);

export const IMMIGRATION = '05';

export const REASONS = codeTable('2.018', [
  ['00', 'Caution', 'Avertissement sans poursuites'],
  ['01', 'Charge', 'Inculpation'],
  ['02', 'Detention', 'Détention'],
  ['03', 'Several reasons', 'Plusieurs raisons'],
  ['04', 'Suspect, not charged', 'Suspect non inculpé'],
  [IMMIGRATION, 'Immigration', 'Immigration'],
  ['06', 'Asylum claim', 'Demande d’asile'],
  ['07', 'Elimination', 'Mise hors de cause'],
  ['08', 'Police officer', 'Fonctionnaire de police'],
  ['09', 'Crime scene examiner', 'Technicien de scène de crime'],
  ['10', 'Other reason', 'Autre raison'],
]);

export const PURPOSES = codeTable('2.028', [
  ['S', 'Search', 'Recherche'],
  ['F', 'Filing', 'Classement'],
]);

export const SEXES = codeTable('2.039', [
  ['F', 'Female', 'Féminin'],
  ['M', 'Male', 'Masculin'],
  ['U', 'Undetermined', 'Non déterminé'],
]);

export const COLOURS = codeTable('2.040', [
  ['W', 'White', 'Blanc'],
  ['N', 'Non-white', 'Non blanc'],
  ['U', 'Undetermined', 'Non déterminé'],
]);

export const NO_OR_YES = codeTable('2.062', [
  ['0', 'No', 'Non'],
  ['1', 'Yes', 'Oui'],
]);

export const IMPRESSIONS = codeTable('4.03', [
  ['0', 'Livescan plain', 'Empreinte simultanée, numérisée directement'],
  ['1', 'Livescan rolled', 'Empreinte roulée, numérisée directement'],
  ['2', 'Plain, from paper', 'Empreinte simultanée, sur papier'],
  ['3', 'Rolled, from paper', 'Empreinte roulée, sur papier'],
  ['4', 'Latent impression', 'Trace latente, numérisée directement'],
  ['5', 'Latent tracing', 'Reproduction manuelle d’une trace latente'],
  ['6', 'Latent photograph', 'Photo d’une trace latente'],
  ['7', 'Latent lift', 'Transfert d’une trace latente'],
]);

export const ROLLED_IMPRESSIONS = [1, 3];
export const FIRST_LATENT_IMPRESSION = 4;
export const LAST_SINGLE_FINGER = 10;

export const POSITIONS = codeTable('4.04', [
  ['0', 'Unknown finger', 'Doigt non identifié'],
  ['1', 'Right thumb', 'Pouce droit'],
  ['2', 'Right index', 'Index droit'],
  ['3', 'Right middle', 'Majeur droit'],
  ['4', 'Right ring', 'Annulaire droit'],
  ['5', 'Right little', 'Auriculaire droit'],
  ['6', 'Left thumb', 'Pouce gauche'],
  ['7', 'Left index', 'Index gauche'],
  ['8', 'Left middle', 'Majeur gauche'],
  ['9', 'Left ring', 'Annulaire gauche'],
  ['10', 'Left little', 'Auriculaire gauche'],
  ['11', 'Plain right thumb', 'Empreinte simultanée du pouce droit'],
  ['12', 'Plain left thumb', 'Empreinte simultanée du pouce gauche'],
  ['13', 'Plain right four fingers', 'Empreintes simultanées des quatre doigts droits'],
  ['14', 'Plain left four fingers', 'Empreintes simultanées des quatre doigts gauches'],
]);

export const MARK_POSITIONS = partOf(POSITIONS, (code) => Number(code) <= LAST_SINGLE_FINGER);

export const UNUSED = '255';
export const UNUSED_POSITION = codeTable('4.04', [[UNUSED, 'Not used', 'Inutilisé']]);

export const SCANNING_RESOLUTIONS = codeTable('4.05', [
  ['0', '500 ppi', '500 ppp'],
  ['1', 'As in field 1.011', 'Selon le champ 1.011'],
]);

/** INT-I defers to the FBI's list, which ANSI/NIST-ITL has since printed. */
export const COMPRESSIONS = codeTable('4.08', [
  ['0', 'None', 'Aucune'],
  ['1', 'WSQ', 'WSQ'],
  ['2', 'JPEG', 'JPEG'],
  ['3', 'Lossless JPEG', 'JPEG sans perte'],
  ['4', 'JPEG 2000', 'JPEG 2000'],
  ['5', 'Lossless JPEG 2000', 'JPEG 2000 sans perte'],
  ['6', 'PNG', 'PNG'],
]);

export const COMPRESSION_CODE = { none: '0', wsq: '1' } as const;

export const CATEGORIES = codeTable('7.03', [
  ['2', 'Form or other image', 'Formulaire ou autre image'],
  ['1', 'Palm, sole or toes', 'Paume, plante du pied ou orteils'],
]);

export const WHOLE_FORM = '47';

export const DESCRIPTIONS = codeTable('7.04', [
  ['42', 'Interpol form, part 2', 'Formulaire Interpol, partie 2'],
  ['43', 'Interpol form, part 3', 'Formulaire Interpol, partie 3'],
  ['44', 'Interpol form, part 4', 'Formulaire Interpol, partie 4'],
  ['45', 'Interpol form, part 5', 'Formulaire Interpol, partie 5'],
  ['46', 'Interpol form, part 6', 'Formulaire Interpol, partie 6'],
  [WHOLE_FORM, 'Whole Interpol form', 'Formulaire Interpol complet'],
  ['50', 'Other image', 'Autre image'],
]);

export const SIGNERS = codeTable('8.03', [
  ['0', 'Person fingerprinted', 'Personne dont les empreintes ont été relevées'],
  ['1', 'Officer who took the prints', 'Fonctionnaire qui a relevé les empreintes'],
]);

export const BITMAP = '0';
export const VECTORS = '2';

export const REPRESENTATIONS = codeTable('8.04', [
  [BITMAP, 'Uncompressed bitmap', 'Mode points non compressé'],
  ['1', 'Compressed bitmap', 'Mode points compressé'],
  [VECTORS, 'Vectors', 'Mode vectoriel'],
]);
