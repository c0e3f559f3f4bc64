// The ICD's short code tables, worded for people. Codes barred from temporary-resident work are left out.

import { codeTable, partOf } from '../../rules/define.ts';
import { updatableTable } from '../../rules/tables/editions.ts';

export const SEXES = updatableTable('2.807', [
  ['M', 'Male', 'Masculin'],
  ['F', 'Female', 'Féminin'],
  ['U', 'Unknown', 'Inconnu'],
]);

export const HAIR_COLOURS = updatableTable('2.808', [
  ['00', 'Unknown', 'Inconnu'],
  ['01', 'Bald', 'Chauve'],
  ['02', 'Black', 'Noir'],
  ['03', 'Blonde', 'Blond'],
  ['04', 'Brown', 'Brun'],
  ['05', 'Grey', 'Gris'],
  ['06', 'Red', 'Roux'],
  ['07', 'White', 'Blanc'],
]);

export const EYE_COLOURS = updatableTable('2.809', [
  ['A', 'Brown', 'Brun'],
  ['D', 'Grey', 'Gris'],
  ['G', 'Green', 'Vert'],
  ['H', 'Hazel', 'Noisette'],
  ['K', 'Black', 'Noir'],
  ['M', 'Maroon', 'Marron'],
  ['W', 'Blue', 'Bleu'],
  ['U', 'Unknown', 'Inconnu'],
]);

export const RACES = updatableTable('2.814', [
  ['W', 'White', 'Blanc'],
  ['N', 'Non-white', 'Non-blanc'],
  ['U', 'Unknown', 'Inconnu'],
]);

export const LANGUAGE_FLAGS = codeTable('2.819', [
  ['E', 'English', 'Anglais'],
  ['F', 'French', 'Français'],
]);

export const YES_OR_NO = codeTable('2.875', [
  ['Y', 'Yes', 'Oui'],
  ['N', 'No', 'Non'],
]);

export const YES = partOf(YES_OR_NO, (code) => code === 'Y');

export const OVERRIDE_REASONS = updatableTable('2.893', [
  [
    '01',
    'Ridge detail indistinct due to subject’s employment',
    'Particularités des crêtes indistinctes en raison de la profession de la personne',
  ],
  [
    '02',
    'Ridge detail indistinct due to age',
    'Particularités des crêtes indistinctes en raison de l’âge de la personne',
  ],
  [
    '03',
    'Ridge detail indistinct due to skin conditions (eczema, ichthyosis, warts, psoriasis, frostbite, ridge aberration)',
    'Particularités des crêtes indistinctes en raison de l’état de la peau (eczéma, ichtyose, verrue, psoriasis, engelure, anomalie des crêtes)',
  ],
  ['04', 'Finger temporarily injured', 'Blessure temporaire au doigt'],
  ['05', 'Finger is deformed or paralyzed', 'Difformité au doigt ou paralysie'],
  ['06', 'Finger is partially amputated', 'Doigt partiellement amputé'],
  ['07', 'Finger is permanently scarred or burned', 'Cicatrice ou brûlure permanente au doigt'],
  ['99', 'Other', 'Autre'],
]);

export const MISSING_PRINT_REASONS = codeTable('2.8084', [
  ['XX', 'Amputation', 'Amputation'],
  ['UP', 'Bandaged', 'Pansement'],
  ['PL', 'Physical limitations', 'Limites physiques'],
  ['MI', 'Missing image', 'Image manquante'],
]);

export const FILES_SEARCHED = updatableTable('2.8953A', [
  ['01', 'Criminal', 'Criminels'],
  ['02', 'Refugee', 'Réfugiés'],
  ['03', 'Employee', 'Employés'],
  ['04', 'Temporary resident', 'Résidents temporaires'],
]);

export const SEARCH_RESULTS = codeTable('2.8953B', [
  ['I', 'Positive', 'Positif'],
  ['N', 'Negative', 'Négatif'],
  ['U', 'Unsuitable', 'Rejet'],
]);

export const VERIFICATION_RESULTS = codeTable('2.8955', [
  ['I', 'Match', 'Correspondance'],
  ['N', 'Non-match', 'Non-correspondance'],
  ['U', 'Unable to auto-certify', 'Autocertification impossible'],
  ['X', 'File number not found', 'Numéro de fichier introuvable'],
]);

export const IMMIGRATION_FILE_TYPES = codeTable('2.8960', [
  ['01', 'Temporary resident application', 'Inscription du résident temporaire'],
]);

export const BIOGRAPHIC_AMENDMENT = '01';
export const RETENTION_AMENDMENT = '02';

export const AMENDMENT_REASONS = codeTable('2.8967', [
  [BIOGRAPHIC_AMENDMENT, 'Biographical data', 'Données biographiques'],
  [RETENTION_AMENDMENT, 'Immigration retention end date', 'Date d’expiration du fichier d’immigration'],
]);

export const AFIS_FILE_TYPES = updatableTable('2.8973', [
  ['01', 'Criminal', 'Criminel'],
  ['02', 'Refugee', 'Réfugié'],
  ['03', 'Employee/civil', 'Employé/civil'],
  ['04', 'Temporary resident', 'Résident temporaire'],
]);

export const SCALE_UNITS = codeTable('14.008', [
  ['1', 'Pixels per inch', 'Pixels par pouce'],
  ['2', 'Pixels per centimetre', 'Pixels par centimètre'],
]);

export const IMAGE_TYPES = codeTable('14.200', [
  ['2', 'Identification flats', 'Empreintes plaquées d’identification'],
]);

export const POSITIONS = codeTable('A-1', [
  ['01', 'Right thumb', 'Pouce droit'],
  ['02', 'Right index', 'Index droit'],
  ['03', 'Right middle', 'Majeur droit'],
  ['04', 'Right ring', 'Annulaire droit'],
  ['05', 'Right little', 'Auriculaire droit'],
  ['06', 'Left thumb', 'Pouce gauche'],
  ['07', 'Left index', 'Index gauche'],
  ['08', 'Left middle', 'Majeur gauche'],
  ['09', 'Left ring', 'Annulaire gauche'],
  ['10', 'Left little', 'Auriculaire gauche'],
  ['13', 'Plain right four fingers', 'Impression simultanée des quatre doigts droits'],
  ['14', 'Plain left four fingers', 'Impression simultanée des quatre doigts gauches'],
  ['15', 'Left and right thumbs', 'Pouces gauche et droit non roulés'],
]);

export const FINGER_POSITIONS = partOf(POSITIONS, (code) => code <= '10');
export const IMAGE_POSITIONS = partOf(POSITIONS, (code) => code >= '13');

export const IMPRESSION_TYPES = codeTable('A-3', [
  ['0', 'Livescan plain', 'Trace plaquée à sec'],
  ['2', 'Non-livescan plain', 'Trace plaquée encrée'],
]);

/** The file type in 2.8973 that an enrolment opens. */
export const TEMPORARY_RESIDENT_FILE = '04';
