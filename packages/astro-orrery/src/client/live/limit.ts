/** Past this many notes, physics in the browser stutters and the picture is too crowded to handle. */
export const MAX_LIVE_NOTES = 150;
