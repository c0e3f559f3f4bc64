import { create } from 'zustand';

const TICK_MS = 15_000;

/** The time, for pages whose content depends on it: a draft left open overnight is judged by today's date. */
export const useNow = create<Date>(() => new Date());

setInterval(() => useNow.setState(new Date(), true), TICK_MS);
