/** The look of a link in running text or in a table. */
export const linkClasses = 'underline decoration-input underline-offset-4 hover:decoration-current'
