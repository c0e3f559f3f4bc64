import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type2Rules } from '../../../../core/profiles/rcmp/profile.ts';
import { normaliseItem } from '../../../../core/rules/normalise.ts';

const rules = [...type2Rules('IMM'), ...type2Rules('IMA')];
const normalise = (mnemonic: string, typed: string) =>
  normaliseItem(rules.find((rule) => rule.mnemonic === mnemonic)!.items[0]!, typed);

describe('normalising', () => {
  it.each([
    ['Côté', 'COTE'],
    ['Côté'.normalize('NFD'), 'COTE'],
    ['Lebœuf Weiß STRAẞE', 'LEBOEUF WEISS STRASSE'],
    ['Ærø Þórður Ǿ', 'AEROE THORDUR OE'],
    ['Nguyễn Thị Đặng Phương', 'NGUYEN THI DANG PHUONG'],
    ['Işık İnönü Çağlar', 'ISIK INONU CAGLAR'],
    ['Łukasz Ħabib Ĳssel Ŋ Ŧ', 'LUKASZ HABIB IJSSEL N T'],
    ['Məmmədov Ɗanjuma Gal·la', 'MAMMADOV DANJUMA GALLA'],
    ['Ｔａｎａｋａ\u3000Ｊ－Ｐ', 'TANAKA J-P'],
    ['O’Neil d´Arc Kaʻiu', "O'NEIL D'ARC KA'IU"],
    ['Marie–Ève Jean‑Luc', 'MARIE-EVE JEAN-LUC'],
    ['\ufeffAn\u200bna\u00a0\u202f Ma\u00adria\u200e', 'ANNA MARIA'],
    ['A\x1cB\x1dC\x1eD\x1fE\tF\r\nG\0', 'A B C D E F G'],
    [" -'t Hart Jr., ", 'T HART JR'],
    ['Иванов й', 'Иванов й'],
    ['محمد 王 김', 'محمد 王 김'],
    ['aẜa', 'AẜA'],
    ['Smith2!', 'SMITH2!'],
    ['a'.repeat(80), 'A'.repeat(80)],
  ])('turns the name %j into %j', (typed, sent) => {
    expect(normalise('NAME', typed)).toBe(sent);
  });

  it.each([
    ['DOB', '1990-04-12', '19900412'],
    ['DOB', ' 1990/4/2 ', '19900402'],
    ['DOB', '１９９０．０４．１２', '19900412'],
    ['DOB', '04/12/1990', '04/12/1990'],
    ['DOB', '1990412', '1990412'],
    ['DOB', '90-04-12', '90-04-12'],
    ['PCI', '4', '004'],
    ['PCI', '', ''],
    ['MFR', '9', '09'],
    ['STV', '1', '001'],
    ['SEX', ' f', 'F'],
    ['IID', '4000 0000 0017', '400000000017'],
    ['IID', '57', '57'],
    ['HGT', '1.80', '1.80'],
    ['FER', '\nOne é\n two.\n', 'ONE E\r\nTWO'],
    ['FPCL', 'Montréal\nYUL', 'MONTREAL YUL'],
  ])('turns %s %j into %j', (mnemonic, typed, sent) => {
    expect(normalise(mnemonic, typed)).toBe(sent);
  });

  it('spells every letter of the Latin alphabets in common use with A to Z', () => {
    const ranges = [
      [0xc0, 0x17f],
      [0x218, 0x21b],
      [0x1e00, 0x1e99],
      [0x1ea0, 0x1ef9],
    ] as const;
    const letters = ranges
      .flatMap(([first, last]) =>
        Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
      )
      .filter((character) => /\p{L}/u.test(character));
    expect(letters.filter((letter) => !/^A[A-Z']+A$/.test(normalise('NAME', `a${letter}a`)))).toEqual([]);
  });

  it('leaves no separator, and nothing to change a second time', () => {
    const unit = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 1 }),
      fc.constantFrom(...Array.from('\x1c\x1f\n -.é1l·\u0301\u200b')),
    );
    fc.assert(
      fc.property(
        fc.constantFrom('NAME', 'FER', 'DOB', 'PCI', 'IID'),
        fc.string({ unit }),
        (mnemonic, typed) => {
          const once = normalise(mnemonic, typed);
          expect(Array.from('\x1c\x1d\x1e\x1f').filter((separator) => once.includes(separator))).toEqual([]);
          expect(normalise(mnemonic, once)).toBe(once);
        },
      ),
      { numRuns: 2000 },
    );
  });
});
