/** On a Mac, Option and a key always type a character. */
export const IS_MAC = navigator.userAgent.includes("Mac");

/** The modifiers of the parenthesis commands, as a keyboard labels them. */
export const MODIFIERS = IS_MAC ? "Control+Shift" : "Alt+Shift";

/** Monaco's keys that switch Tab between indenting and moving the focus. */
export const TAB_SWITCH = IS_MAC ? "Control+Shift+M" : "Ctrl+M";
