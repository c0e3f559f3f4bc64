// The control number that INT-I (1.09, annex 2) and Prüm share: year, serial and check letter.

/** By remainder. I, O and S, which pass for digits, are left out. */
const CHECK_LETTERS = 'ZABCDEFGHJKLMNPQRTUVWXY';
export const TCN_FORM = /^\d{10}[A-Z]$/;
const SERIAL_DIGITS = 8;

export const MAX_SERIAL = 10 ** SERIAL_DIGITS - 1;

/** For the digits of a TCN, or of a criminal reference number. */
export function checkLetter(digits: string): string {
  return CHECK_LETTERS.charAt(Number(digits) % CHECK_LETTERS.length);
}

/** The year is the local one, like the date beside it. A serial past the last gives a TCN that is refused. */
export function serialTcn(now: Date, serial: number): string {
  const digits = String(now.getFullYear()).slice(-2) + String(serial).padStart(SERIAL_DIGITS, '0');
  return digits + checkLetter(digits);
}

/** Whether it is ten digits and the letter that they give. */
export function hasCheckLetter(tcn: string): boolean {
  return TCN_FORM.test(tcn) && tcn.endsWith(checkLetter(tcn.slice(0, -1)));
}
