// The build sets both from `GND_SRU_URL` (src/build/lookup-service.ts).

/** The address of the SRU service. Empty where the site has no look-up. */
export const SERVICE_URL: string = import.meta.env.LOOKUP_URL ?? '';

/** Completes „Bei … suchen“. */
export const SERVICE_NAME: string = import.meta.env.LOOKUP_NAME ?? '';
