export const EXIT_FINDINGS = 1;
/** The arguments, or a file that they name, cannot be used. */
export const EXIT_MISUSE = 2;
/** A fault in Tatters itself. */
export const EXIT_BUG = 70;
