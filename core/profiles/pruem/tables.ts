// The code tables of Council Decision 2008/616/JHA, annex, chapter 2, by its own numbers.

import { codeTable, partOf, type CodeRow } from '../../rules/define.ts';
import type { CodeTable } from '../../rules/profile.ts';
import { PRINT_SEARCHES, LATENT_SEARCHES } from '../searches.ts';

export const REQUEST_TYPES = [...PRINT_SEARCHES, ...LATENT_SEARCHES];

export const TRANSACTION_TYPES = codeTable('2', [
  ['CPS', 'Criminal print-to-print search', 'Recherche pénale d’empreintes parmi les empreintes'],
  ['PMS', 'Print-to-latent search', 'Recherche d’empreintes parmi les traces latentes'],
  ['MPS', 'Latent-to-print search', 'Recherche d’une trace latente parmi les empreintes'],
  ['MMS', 'Latent-to-latent search', 'Recherche d’une trace latente parmi les traces latentes'],
  ['SRE', 'Search result', 'Résultat de recherche'],
  ['ERR', 'Error', 'Erreur'],
]);

export const ERROR_CODES = codeTable('3', [
  ['003', 'Unauthorised access', 'Accès non autorisé'],
  ['101', 'Mandatory field missing', 'Champ obligatoire manquant'],
  ['102', 'Invalid record type', 'Type d’enregistrement non valide'],
  ['103', 'Undefined field', 'Champ non défini'],
  ['104', 'Exceed the maximum occurrence', 'Nombre maximal d’occurrences dépassé'],
  ['105', 'Invalid number of subfields', 'Nombre de sous-champs non valide'],
  ['106', 'Field length too short', 'Champ trop court'],
  ['107', 'Field length too long', 'Champ trop long'],
  ['108', 'Field is not a number as expected', 'Le champ n’est pas un nombre'],
  ['109', 'Field number value too small', 'Valeur numérique trop petite'],
  ['110', 'Field number value too big', 'Valeur numérique trop grande'],
  ['111', 'Invalid character', 'Caractère non valide'],
  ['112', 'Invalid date', 'Date non valide'],
  ['115', 'Invalid item value', 'Valeur d’élément non valide'],
  ['116', 'Invalid type of transaction', 'Type de transaction non valide'],
  ['117', 'Invalid record data', 'Données d’enregistrement non valides'],
  ['201', 'Invalid TCN', 'TCN non valide'],
  ['501', 'Insufficient fingerprint quality', 'Qualité des empreintes insuffisante'],
  ['502', 'Missing fingerprints', 'Empreintes manquantes'],
  ['503', 'Fingerprint sequence check failed', 'Échec du contrôle de l’ordre des empreintes'],
  ['999', 'Other error: call the destination agency', 'Autre erreur\u00a0: appelez l’organisme destinataire'],
]);

const IMPRESSIONS = codeTable('4, 9', [
  ['0', 'Livescan plain', 'Empreinte plaquée, saisie directe'],
  ['1', 'Livescan rolled', 'Empreinte roulée, saisie directe'],
  ['2', 'Plain, from paper', 'Empreinte plaquée, sur papier'],
  ['3', 'Rolled, from paper', 'Empreinte roulée, sur papier'],
  ['4', 'Latent impression', 'Trace latente saisie directement'],
  ['5', 'Latent tracing', 'Calque de trace latente'],
  ['6', 'Latent photo', 'Photo de trace latente'],
  ['7', 'Latent lift', 'Trace latente prélevée'],
  ['8', 'Swipe', 'Empreinte par glissement'],
  ['9', 'Unknown', 'Inconnu'],
  ['10', 'Livescan palm', 'Paume, saisie directe'],
  ['11', 'Non-livescan palm', 'Paume, saisie indirecte'],
  ['12', 'Latent palm impression', 'Trace palmaire saisie directement'],
  ['13', 'Latent palm tracing', 'Calque de trace palmaire'],
  ['14', 'Latent palm photo', 'Photo de trace palmaire'],
  ['15', 'Latent palm lift', 'Trace palmaire prélevée'],
]);

type PositionRow = readonly [...CodeRow, widthMm: number, heightMm: number];

/** Tables 5 and 10, with the largest image of each position. */
export const POSITION_ROWS: readonly PositionRow[] = [
  ['0', 'Unknown finger', 'Doigt inconnu', 40, 40],
  ['1', 'Right thumb', 'Pouce droit', 45, 40],
  ['2', 'Right index', 'Index droit', 40, 40],
  ['3', 'Right middle', 'Majeur droit', 40, 40],
  ['4', 'Right ring', 'Annulaire droit', 40, 40],
  ['5', 'Right little', 'Auriculaire droit', 33, 40],
  ['6', 'Left thumb', 'Pouce gauche', 45, 40],
  ['7', 'Left index', 'Index gauche', 40, 40],
  ['8', 'Left middle', 'Majeur gauche', 40, 40],
  ['9', 'Left ring', 'Annulaire gauche', 40, 40],
  ['10', 'Left little', 'Auriculaire gauche', 33, 40],
  ['11', 'Plain right thumb', 'Pouce droit plaqué', 30, 55],
  ['12', 'Plain left thumb', 'Pouce gauche plaqué', 30, 55],
  ['13', 'Plain right four fingers', 'Quatre doigts droits plaqués', 70, 65],
  ['14', 'Plain left four fingers', 'Quatre doigts gauches plaqués', 70, 65],
  ['20', 'Unknown palm', 'Paume inconnue', 139.7, 203.2],
  ['21', 'Right full palm', 'Paume droite entière', 139.7, 203.2],
  ['22', 'Right writer’s palm', 'Tranchant de la main droite', 44.5, 127],
  ['23', 'Left full palm', 'Paume gauche entière', 139.7, 203.2],
  ['24', 'Left writer’s palm', 'Tranchant de la main gauche', 44.5, 127],
  ['25', 'Right lower palm', 'Bas de la paume droite', 139.7, 139.7],
  ['26', 'Right upper palm', 'Haut de la paume droite', 139.7, 139.7],
  ['27', 'Left lower palm', 'Bas de la paume gauche', 139.7, 139.7],
  ['28', 'Left upper palm', 'Haut de la paume gauche', 139.7, 139.7],
  ['29', 'Right palm, other', 'Paume droite, autre', 139.7, 203.2],
  ['30', 'Left palm, other', 'Paume gauche, autre', 139.7, 203.2],
];

const POSITIONS = codeTable(
  '5, 10',
  POSITION_ROWS.map(([code, en, fr]) => [code, en, fr]),
);

export const UNKNOWN_FINGER = 0;
export const UNKNOWN_PALM = 20;

/** Fills the bytes of 4.004 that name no finger. */
export const UNUSED_POSITION = '255';

function within(table: CodeTable, ...ranges: [first: number, last: number][]): CodeTable {
  return partOf(table, (code) =>
    ranges.some(([first, last]) => Number(code) >= first && Number(code) <= last),
  );
}

export const FINGER_POSITIONS = within(POSITIONS, [0, 14]);
export const PALM_POSITIONS = within(POSITIONS, [20, 30]);
export const LATENT_POSITIONS = within(POSITIONS, [0, 10], [20, 30]);

export const TYPE_4_POSITIONS: CodeTable = {
  id: '5',
  entries: [...FINGER_POSITIONS.entries, { code: UNUSED_POSITION, en: 'Unused', fr: 'Inutilisé' }],
};

export const FINGER_IMPRESSIONS = within(IMPRESSIONS, [0, 9]);
export const PRINT_IMPRESSIONS = within(IMPRESSIONS, [0, 3], [8, 9]);
export const PALM_IMPRESSIONS = within(IMPRESSIONS, [10, 11]);
export const LATENT_IMPRESSIONS = within(IMPRESSIONS, [4, 7], [12, 15]);
export const MINUTIAE_IMPRESSIONS = within(IMPRESSIONS, [0, 9], [12, 15]);

export const MINUTIA_TYPES = codeTable('6', [
  ['0', 'Other', 'Autre'],
  ['1', 'Ridge ending', 'Arrêt de crête'],
  ['2', 'Bifurcation', 'Bifurcation'],
]);

export const SCALE_UNITS = codeTable('13.008', [
  ['0', 'No scale', 'Aucune échelle'],
  ['1', 'Pixels per inch', 'Pixels par pouce'],
  ['2', 'Pixels per centimetre', 'Pixels par centimètre'],
]);

export const SCANNING_RESOLUTIONS = codeTable('4.005', [
  ['0', '500 pixels per inch', '500 pixels par pouce'],
  ['1', 'As in the Type-1 record', 'Selon l’enregistrement de type 1'],
]);

export const TYPE_4_COMPRESSION = codeTable('4.008', [['1', 'WSQ', 'WSQ']]);
