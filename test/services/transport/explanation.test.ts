import { expect, test } from 'vitest';
import { createTranslator } from '../../../locales/index.ts';
import { explainError, explainWords } from '../../../services/transport/mail/explanation.ts';

const { t } = createTranslator('fr');

test.each([
  ['550 5.1.1 <a@b.test>: User unknown', 'recipient'],
  ['553 5.1.8 Sender address rejected', 'sender'],
  ['552 5.2.2 Over quota', 'full'],
  ['smtp; 552 Message exceeds fixed limit', 'too-large'],
  ['554 5.7.1 Relay access denied', 'policy'],
  ['4.4.7', 'no-route'],
  ['421 Try later', 'busy'],
  ['554 Blocked by 10.5.1.1 and 5.1.1.9', 'unknown'],
])('“%s” is put into our own words, and quoted', (said, cause) => {
  const message = t('transport.bounced', explainWords(said));
  expect(message).toContain(t(`transport.causes.${cause}`));
  expect(message).toContain(`a répondu\u00a0: «\u00a0${said}\u00a0»`);
  expect(message).not.toMatch(/transport\./);
});

test.each([
  [{ code: 'EMESSAGE', response: '554 No' }, '«\u00a0554 No\u00a0»'],
  [{ response: {}, responseText: 'Locked' }, '«\u00a0Locked\u00a0»'],
  [{ code: 'ESOCKET', originalCode: 'ECONNRESET' }, 'technique\u00a0: ECONNRESET'],
  [{}, 'technique\u00a0: explanation.test.ts:'],
])('a library’s own sentence is never shown: %o', (extras, shown) => {
  const error = Object.assign(new Error('Message failed'), extras);
  const message = t('transport.refused', { host: 'h', ...explainError(error) });
  expect(message).toContain(shown);
  expect(message).not.toContain('Message failed');
});

test('a server’s words stay text', () => {
  const said = '550 $t(transport.evidence.words) $& {{cause}}';
  expect(t('transport.bounced', explainWords(said)).replaceAll('\u2060', '')).toContain(said);
});
