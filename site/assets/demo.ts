/** Makes a demo's Narrow, Dark and RTL buttons work, and keeps its frame as tall as its content. */
export function bindDemo(demo: HTMLElement): void {
  const frame = demo.querySelector("iframe");
  if (!frame) return;
  const buttons = [...demo.querySelectorAll<HTMLButtonElement>(".demo-bar button")];
  const isOn = (view: string): boolean => buttons.some((button) => button.value === view && button.ariaPressed === "true");

  const show = (): void => {
    frame.classList.toggle("narrow", isOn("narrow"));
    const page = frame.contentDocument?.documentElement;
    page?.setAttribute("data-theme", isOn("dark") ? "dark" : "light");
    page?.setAttribute("dir", isOn("rtl") ? "rtl" : "ltr");
  };

  const start = (): void => {
    show();
    const page = frame.contentDocument?.documentElement;
    if (!page || !frame.classList.contains("fit") || frame.contentDocument?.URL === "about:blank") return;
    new ResizeObserver(() => (frame.height = String(Math.ceil(page.getBoundingClientRect().height)))).observe(page);
  };

  for (const button of buttons) {
    if (button.value === "dark") button.ariaPressed = String(matchMedia("(prefers-color-scheme: dark)").matches);
    button.addEventListener("click", () => {
      button.ariaPressed = String(!isOn(button.value));
      show();
    });
  }
  frame.addEventListener("load", start);
  if (frame.contentDocument?.readyState === "complete") start();
}
