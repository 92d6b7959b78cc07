// The phases of a navigation, in order: those before GOING wait for the guards, and those after it
// are out of the router's hands. docs/how-it-works.md has the diagram.

/** A guard objects, but React may have an update pending that turns it off. */
export const CHECKING = 0;
/** A question is open. */
export const ASKING = 1;
/** No guard objects, and the navigation is under way. */
export const GOING = 2;
/** The browser has taken over, to load another document or a download. */
export const UNLOADING = 3;
export const DONE = 4;
export const CANCELLED = 5;

export type Phase = 0 | 1 | 2 | 3 | 4 | 5;
