/** As a packet numbers fingers, flats and records. */
export function twoDigits(value: number | string): string {
  return String(value).padStart(2, '0');
}
