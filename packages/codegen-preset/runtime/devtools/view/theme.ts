// Each is a constant of its own, and styles are made where they are used, so that a bundler can tell that importing the
// panel does nothing.

/** The panel's background. It is dark in every app, so that it is not taken for a part of one. */
export const BACKGROUND = '#14151d';
/** The background of what stands out from that. */
export const RAISED = '#232533';
/** The colour of borders. */
export const LINE = '#2c2f40';
/** The colour of text. */
export const TEXT = '#ececf3';
/** The colour of text that matters less. */
export const MUTED = '#9ca1b8';
/** The colour of links, and of what is chosen or under way. */
export const ACCENT = '#a9b1fc';
/** The colour of what has gone well. */
export const GOOD = '#86e0ac';
/** The colour of what is old, optimistic or offline. */
export const WARNING = '#f6cd7d';
/** The colour of what has failed. */
export const BAD = '#fca5a5';
