/** What a browser does without each feature that is newer than the floor. */
export const fallbacks = {
  "Plainer colours, under @supports": ["light-dark()", "relative colours", "contrast-color()"],
  "Another spelling, under @supports or with a prefix": [":dir", ":details-content", "float: inline-start", "float: inline-end", "alt text in content", "inline-size: stretch", "text-size-adjust"],
  "The script does the work": ["anchor()", "the event scrollend", "the event command", "CommandEvent", "position-area", "position-try-fallbacks", "animation-timeline", "scroll()"],
  "Plain centring: the word is parsed, and ignored": ["align-items: safe", "justify-content: safe", "align-content: safe"],
  "Plainer spacing, and a page that stays one column wide": [":has", "align-content on a block"],
  "A setting reaches the layouts inside, and some moves are steps": ["@property", ".registerProperty"],
  "It is in a forgiving list, and matches nothing": [":popover-open", ":user-invalid"],
  "The room for the controls is kept without the script too": ["@media (scripting)"],
  "A table on a phone stays a table": ["grid-template-columns: subgrid"],
  "A menu is shown in the page, and never opens": [".hidePopover", ".popoverTargetElement", "the event beforetoggle"],
  "Slides are printed on the paper that the reader chooses": ["@page", "size"],
  "Every entry is laid out": ["content-visibility", "contain-intrinsic-block-size", "contain-intrinsic-inline-size", "overflow-clip-margin"],
  "Only polish is lost": ["break-after: avoid", "scrollbar-color", "scrollbar-width", "text-indent: hanging", "text-wrap", "-webkit-tap-highlight-color"],
  "The browser has no such thing to turn off": ["forced-color-adjust", "overflow-anchor"],
  "The device has no such input": [
    "cursor: default", "cursor: grab", "cursor: grabbing", "cursor: help", "cursor: not-allowed", "cursor: pointer", "cursor: progress", "resize",
    "the event contextmenu", "the event touchcancel", "the event touchend", "the event touchmove", "the event touchstart", "the event wheel",
  ],
  "A frame with a size is taken to be 16 by 9": ["type()"],
  "A name of our own or of a library, which the platform also has": [".view", ".config"],
};
