import { namesOf } from './names.ts';

export interface CardOperations {}

export const CARD_OPERATIONS = namesOf<CardOperations>({});
