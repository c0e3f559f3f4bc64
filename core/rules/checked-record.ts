import { parseDate, type CalendarDate } from '../dates.ts';
import { fieldNumberOf, fieldOf, type Field, type NistRecord } from '../nist/transaction.ts';
import { isError, type Finding, type Place } from './finding.ts';

/** All that a checked record needs of a field's rule. */
interface FieldShape {
  readonly tag: string;
  readonly mnemonic: string;
  readonly maxOccurrences: number;
  readonly items: readonly unknown[];
}

export interface CheckContext {
  readonly header: CheckedRecord;
  /** The records of a type that the profile has rules for. */
  readonly records: (type: number) => CheckedRecord[];
  readonly now?: Date;
}

/** A rule that spans fields or records. */
export type Check = (context: CheckContext) => Finding[];

/**
 * A record whose fields have been checked one by one. It withholds the values that were at fault,
 * so that a wider rule neither trips over them nor reports the same fault again.
 */
export class CheckedRecord {
  readonly type: number;
  readonly position: number | undefined;
  /** What was wrong with single fields. */
  readonly findings: readonly Finding[];
  readonly #record: NistRecord;
  readonly #rules: readonly FieldShape[];

  constructor(record: NistRecord, rules: readonly FieldShape[], findings: Finding[], positionField?: string) {
    this.type = record.type;
    this.#record = record;
    this.#rules = rules;
    this.findings = findings;
    const position = positionField === undefined ? undefined : this.number(positionField);
    this.position = position;
    if (position !== undefined) this.findings = findings.map((finding) => ({ ...finding, position }));
  }

  /** Every occurrence, with each item at fault left undefined. */
  rows(mnemonic: string): (string | undefined)[][] {
    const faults = this.#errors(mnemonic);
    const occurrences = this.#field(mnemonic)?.value.slice(0, this.#rule(mnemonic)?.maxOccurrences) ?? [];
    return occurrences.map((items, row) =>
      items.map((text, column) =>
        faults.some(({ occurrence, item }) => (occurrence ?? row) === row && (item ?? column) === column)
          ? undefined
          : text,
      ),
    );
  }

  text(mnemonic: string): string | undefined {
    return this.rows(mnemonic)[0]?.[0];
  }

  number(mnemonic: string): number | undefined {
    const text = this.text(mnemonic);
    return text ? Number(text) : undefined;
  }

  date(mnemonic: string): CalendarDate | undefined {
    return parseDate(this.text(mnemonic) ?? '');
  }

  data(mnemonic: string): Uint8Array | undefined {
    return this.#errors(mnemonic).length > 0 ? undefined : this.#field(mnemonic)?.data;
  }

  /** The first item of each occurrence as a number, or undefined if any of them is at fault. */
  keys(mnemonic: string): number[] | undefined {
    const doubtful = this.#errors(mnemonic).some(({ item }) => !item);
    return doubtful ? undefined : this.rows(mnemonic).map(([key]) => Number(key));
  }

  /** A plain field's place is its only item. */
  at(mnemonic: string, within: Partial<Place> = {}): Place {
    const rule = this.#rule(mnemonic);
    return {
      tag: rule?.tag ?? '',
      mnemonic,
      ...(rule?.items.length === 1 && { occurrence: 0, item: 0 }),
      ...(this.position !== undefined && { position: this.position }),
      ...within,
    };
  }

  #rule(mnemonic: string): FieldShape | undefined {
    return this.#rules.find((rule) => rule.mnemonic === mnemonic);
  }

  #field(mnemonic: string): Field | undefined {
    const rule = this.#rule(mnemonic);
    return rule && fieldOf(this.#record, fieldNumberOf(rule.tag));
  }

  #errors(mnemonic: string): Finding[] {
    return this.findings.filter((finding) => finding.mnemonic === mnemonic && isError(finding));
  }
}
