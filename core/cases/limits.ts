/** Far beyond any ICD field, so that overlong input is kept and reported rather than cut. */
export const MAX_TYPED_LENGTH = 2000;
