/** How far a long piece of work has got, from 0 to 1. Null while none is under way. */
export type Progress = { readonly fraction: number } | null;
