import { expect, test } from 'vitest';
import { errorCode } from '../../core/error-code.ts';
import { createTranslator } from '../../locales/index.ts';
import { loadFailure } from '../../native/load-failure.ts';

test('an exception is named by its code, or by its kind and place, and never by its message', () => {
  expect(errorCode(Object.assign(new Error('read failed'), { code: 'EIO' }))).toBe('EIO');
  expect(errorCode(new TypeError('Cannot read COTE\nat x.js:1:2'))).toMatch(
    /^TypeError error-code\.test\.ts:\d+:\d+$/,
  );
  expect(errorCode('COTE')).toBe('?');
});

test.each([
  ['libudev.so.1: cannot open shared object file: No such file or directory', 'incomplete', 'libudev.so.1'],
  ['/a/b.node: wrong ELF class: ELFCLASS32', 'other-computer', 'ERR_DLOPEN_FAILED'],
  ["/lib/libc.so.6: version `GLIBC_2.38' not found", 'other-version', 'ERR_DLOPEN_FAILED'],
  ['/a/b.node: failed to map segment from shared object', 'forbidden', 'ERR_DLOPEN_FAILED'],
  ['Something new', 'unknown', 'ERR_DLOPEN_FAILED'],
])('a loader’s “%s” is told in French alone', (words, cause, reason) => {
  const failure = loadFailure(Object.assign(new Error(words), { code: 'ERR_DLOPEN_FAILED' }));
  const { t } = createTranslator('fr');
  expect(failure).toEqual({ cause, reason });
  expect(t('serial.unavailable', failure)).toContain(`${t(`host.load-failures.${cause}`)} (${reason})`);
  expect(t('serial.unavailable', failure)).not.toContain('host.');
});
