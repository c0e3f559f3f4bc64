const WEIGHTS = [7, 3, 1];

/** ICAO Doc 9303, part 3, 4.9. */
export function checkDigit(text: string): number {
  const values = text.replaceAll('<', '0').split('');
  return values.reduce((total, each, index) => total + parseInt(each, 36) * WEIGHTS[index % 3]!, 0) % 10;
}

/** The text ends with its check digit. An empty field may have a filler for one. */
function adds(text: string): boolean {
  return /^<+$/.test(text) || text.endsWith(String(checkDigit(text.slice(0, -1))));
}

/** A card's long number runs on into the optional data. Issuers differ on whether the filler between counts. */
function numberAdds(number: string, optional: string): boolean {
  const [overflow] = optional.split('<');
  if (!number.endsWith('<') || !overflow) return adds(number);
  return adds(number.slice(0, -1) + overflow) || adds(number + overflow);
}

/** The first part of a zone that disagrees with its check digit. */
export function misreadPart(parts: Readonly<Partial<Record<string, string>>>): string | undefined {
  const { number = '', birth = '', expiry = '', personal = '', optional = '', extra, composite } = parts;
  // Only TD1 has `extra`, and there the optional data comes before the dates.
  const whole = extra
    ? [number, optional, birth, expiry, extra]
    : [number, birth, expiry, optional, personal];
  if (!numberAdds(number, optional)) return 'number';
  if (!adds(birth)) return 'birth';
  if (!adds(expiry)) return 'expiry';
  if (personal && !adds(personal)) return 'personal';
  return composite && !adds(whole.join('') + composite) ? 'composite' : undefined;
}
