// Sound INT-I transactions with invented details, and the means to break them one rule at a time.

import { expect } from 'vitest';
import { interpolPartner } from '../../../../core/profiles/interpol/partner.ts';
import type { PartnerImage } from '../../../../core/profiles/partner.ts';
import type { Finding } from '../../../../core/rules/finding.ts';
import { createTranslator } from '../../../../locales/index.ts';
import { valueFrom } from '../../nist/files.ts';
import { wsqShell } from '../rcmp/packets.ts';

export const now = new Date(2026, 2, 15, 12);
export const translators = [createTranslator('en'), createTranslator('fr')];

/** `;` parts subfields and `|` items. */
export const valuesOf = (typed: Record<string, string>) =>
  Object.fromEntries(Object.entries(typed).map(([key, text]) => [key, valueFrom(text)]));

export function print(position = 1, more: Partial<PartnerImage> = {}): PartnerImage {
  const size = { width: 40, height: 30, ppi: 500 };
  return { record: 4, position, impression: 1, ...size, compression: 'wsq', data: wsqShell(40, 30), ...more };
}

export const GREY = { compression: 'none', data: new Uint8Array(40 * 30).fill(255) } as const;
export const form = (more: Partial<PartnerImage> = {}) => print(47, { record: 7, impression: 2, ...more });
export const signature = (more: Partial<PartnerImage> = {}) =>
  print(0, { record: 8, impression: 0, ...GREY, ...more });
export const prints = (count: number) => Array.from({ length: count }, (_, index) => print(index + 1));

/** Table 1: for Types 4, 7 and 8, O is mandatory, F optional, * one of the two and - forbidden. */
export const TABLE_1: Record<string, string> = {
  IRQ: '---',
  IMR: '**F',
  CPS: 'FFF',
  NPS: 'FFF',
  MPS: 'FF-',
  PMS: 'FFF',
  MMS: 'FF-',
  DBS: '---',
  SRE: 'FFF',
  USA: '**-',
  USR: '---',
  ATP: 'OFF',
  SUP: 'O--',
  DFP: '---',
  DIP: '---',
  ERR: '---',
};

export const permittedImages = (type: string) =>
  [print(), form(), signature()].filter((_, index) => TABLE_1[type]![index] !== '-');

export function built(type: string, typed: Record<string, string> = {}, images = permittedImages(type)) {
  const usual = {
    DAI: 'FR/LYON',
    ORI: 'CA/OTTAWA',
    MN1: 'A1',
    ...(type === 'ERR' && { ERM: 'NO SUCH RECORD' }),
  };
  return interpolPartner.assemble(
    { type, fields: valuesOf({ ...usual, ...typed }), images },
    { now, serial: 4 },
  );
}

/** Each finding as `tag code`, once it is seen to have a whole message in both languages. */
export function summary(findings: readonly Finding[]) {
  return findings.map(({ tag, code, params, severity }) => {
    for (const translator of translators) {
      expect(translator.exists(code, params), code).toBe(true);
      expect(translator.t(code, { ...params })).not.toContain('{{');
    }
    return `${tag} ${code.split('.')[1]}${severity === 'warning' ? '?' : ''}`;
  });
}

export const faults = (...given: Parameters<typeof built>) => summary(built(...given).findings);
