/** Calls back when an event has met its last listener, so that any of them can cancel it. Call it in the capture phase. */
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
    node.addEventListener(
      event.type,
      (met) => met === event && (isLast || event.cancelBubble) && finish(),
      { signal: done.signal },
    );
  }
  // For one that was stopped before it could bubble.
  setTimeout(finish);
}
