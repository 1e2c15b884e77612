// Playwright sends this function to the page as text, so it may name nothing from outside its own body.

/** Waits until lists, pictures and fonts have loaded, for five seconds at most. */
export async function comeToRest(): Promise<void> {
  const deadline = performance.now() + 5000;
  for (const picture of document.images) picture.loading = "eager";
  const isBusy = (): boolean =>
    document.querySelector("[data-loading]") !== null ||
    [...document.images].some(({ complete }) => !complete) ||
    document.fonts.status === "loading";
  let calmFrames = 0;
  while (calmFrames < 3 && performance.now() < deadline) {
    await new Promise(requestAnimationFrame);
    calmFrames = isBusy() ? 0 : calmFrames + 1;
  }
}
