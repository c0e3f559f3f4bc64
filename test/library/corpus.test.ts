import { describe, expect, it } from 'vitest';
import { standardMnemonic } from '../../core/nist/names.ts';
import { tagOf } from '../../core/nist/transaction.ts';
import { readPacket, writePacket } from '../../library/index.ts';
import { createTranslator } from '../../locales/index.ts';
import { corpusBytes, corpusNames, hasCorpus } from '../support/corpus.ts';
import { valueOf } from '../support/results.ts';

/** Its 1.003 gives the Type-9 record IDC 03, and the record itself says 01. */
const WRONG_CONTENTS = 'type9-15.an2k';

describe.skipIf(!hasCorpus)('a packet of the corpus', () => {
  const french = createTranslator('fr');

  it.each(corpusNames('packets'))(
    '%s is written back as it was, and its standard fields have names',
    (name) => {
      const bytes = corpusBytes('packets', name);
      const packet = valueOf(readPacket(bytes));
      const isSame = (keepContents: boolean) =>
        Buffer.compare(valueOf(writePacket(packet, { keepContents })), bytes) === 0;
      expect([isSame(true), isSame(false)]).toEqual([true, name !== WRONG_CONTENTS]);

      // The standard leaves Type-2 to each agency.
      const unnamed = packet.records
        .filter(({ type }) => type !== 2)
        .flatMap(({ type, fields }) =>
          fields
            .filter(({ number }) => !french.exists(`nist.fields.${standardMnemonic(type, number)}`))
            .map(({ number }) => tagOf(type, number)),
        );
      expect(unnamed).toEqual([]);
    },
  );
});
