export const KINDS = { write: 'Erfassen', mend: 'Fehler finden', decide: 'Entscheiden' } as const;
export const LEVELS = { easy: 'leicht', medium: 'mittel', hard: 'schwer' } as const;

export type Kind = keyof typeof KINDS;
export type Level = keyof typeof LEVELS;
