/** Far beyond any ICD field, so that overlong input is kept and reported rather than cut. */
export const MAX_TYPED_LENGTH = 2000;

/** For each flat. Past it, the worst attempt makes room. */
export const MAX_ATTEMPTS_KEPT = 6;

/** More than any one transaction needs: rolled and plain fingers, palms and a few marks. */
export const MAX_REQUEST_IMAGES = 40;
