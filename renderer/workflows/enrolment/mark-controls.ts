export const MARK_REASON_ID = 'mark-reason';
export const MARK_DATE_ID = 'mark-date';
