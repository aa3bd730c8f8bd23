/** In a record, this empty element starts the code and addresses of the heading whose id it has. */
export const LITERAL_TAG = 'pre';
/** Stands for the start of a note, where browsers go for it too. */
export const TOP_ID = 'top';
