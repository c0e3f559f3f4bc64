/** ICD table 1.5-1. */
export const FS = '\x1c';
export const GS = '\x1d';
export const RS = '\x1e';
export const US = '\x1f';

export const FS_BYTE = FS.charCodeAt(0);
export const GS_BYTE = GS.charCodeAt(0);

export function hasSeparator(text: string): boolean {
  return [FS, GS, RS, US].some((separator) => text.includes(separator));
}
