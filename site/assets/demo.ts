/** Makes a demo's Narrow, Dark and RTL boxes work, and keeps its frame as tall as its content. */
export function bindDemo(demo: HTMLElement): void {
  const frame = demo.querySelector("iframe");
  const dark = demo.querySelector<HTMLInputElement>("[value=dark]");
  if (!frame || !dark) return;
  const isOn = (view: string): boolean => demo.querySelector(`[value=${view}]:checked`) !== null;

  const show = (): void => {
    const page = frame.contentDocument?.documentElement;
    page?.setAttribute("data-theme", isOn("dark") ? "dark" : "light");
    page?.setAttribute("dir", isOn("rtl") ? "rtl" : "ltr");
  };

  const followSite = (): void => {
    const { theme } = document.documentElement.dataset;
    const isDark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    // An example may ask for dark itself.
    dark.checked = isDark || dark.defaultChecked;
    show();
  };

  const start = (): void => {
    show();
    const page = frame.contentDocument?.documentElement;
    if (!page || !frame.classList.contains("fit") || frame.contentDocument?.URL === "about:blank")
      return;
    // A page is at least as tall as its window, so the frame could never shrink.
    page.style.minBlockSize = "0";
    new ResizeObserver(() => {
      frame.height = String(Math.ceil(page.getBoundingClientRect().height));
    }).observe(page);
  };

  followSite();
  document.addEventListener("theme-toggle:change", followSite);
  demo.addEventListener("change", show);
  frame.addEventListener("load", start);
  if (frame.contentDocument?.readyState === "complete") start();
}
