/** The input was sound, but gave no design. The message says why, and is fit to show. */
export class NoDesignError extends Error {}
