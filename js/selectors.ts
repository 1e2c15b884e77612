// The markup that each module binds to.

export const reels = "[data-layout~=reel i],[data-layout~=horizontal i]:is([data-layout~=timeline i],[data-layout~=alternate i])";

/** A change to one of these can make an element match, or stop matching. */
export const triggers = ["data-layout"];
