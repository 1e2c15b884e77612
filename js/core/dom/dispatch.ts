/**
 * Calls back after an event's last listener has run, unless one of them cancelled it.
 * Call this in the capture phase.
 */
export function afterListeners(event: Event, then: () => void): void {
  const done = new AbortController();
  const path = event.composedPath();

  function finish(): void {
    if (done.signal.aborted) return;
    done.abort();
    if (!event.defaultPrevented) then();
  }

  for (const node of path) {
    const isLast = node === (event.bubbles ? path.at(-1) : path[0]);
    const finishIfOver = (heard: Event): void => {
      if (heard === event && (isLast || event.cancelBubble)) finish();
    };
    node.addEventListener(event.type, finishIfOver, { signal: done.signal });
  }
  // An event that is stopped before it can bubble reaches none of those listeners.
  setTimeout(finish);
}
