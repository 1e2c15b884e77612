export function addCopyButton(pre: HTMLElement): void {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Copy", ariaLive: "polite" });
  const holder = Object.assign(document.createElement("div"), { className: "copyable" });
  button.dataset.variant = "outline";
  pre.replaceWith(holder);
  holder.append(pre, button);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(pre.textContent);
      button.textContent = "Copied";
    } catch {
      // There is no clipboard on plain http, so leave the last step to the reader.
      getSelection()?.selectAllChildren(pre);
      button.textContent = "Selected: now copy it";
    }
    setTimeout(() => (button.textContent = "Copy"), 2500);
  }

  button.addEventListener("click", () => void copy());
}
