// Notices when the page changes a list.

export interface Changes {
  resume(this: void): void;
  /** Stops watching. Returns whether there were changes that had not been told yet. */
  pause(this: void): boolean;
}

/** Attributes that may hide an entry or hold a field. Of those that our scripts set, only the view's mark counts. */
const tellingAttribute = /^(data-(?!current|overflow|pw-(?!view))|hidden|value|datetime)/;

export function createChanges(
  list: HTMLElement,
  isFooterLost: () => boolean,
  onChange: () => void,
): Changes {
  function matters({ target, attributeName }: MutationRecord): boolean {
    if (attributeName) return tellingAttribute.test(attributeName);
    // The list's parent is watched only for the footer's sake.
    return target !== list.parentNode || isFooterLost();
  }

  const observer = new MutationObserver((records) => {
    if (records.some(matters)) onChange();
  });

  function resume(): void {
    observer.observe(list, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    if (list.parentNode) observer.observe(list.parentNode, { childList: true });
  }

  function pause(): boolean {
    const hasChanged = observer.takeRecords().length > 0;
    observer.disconnect();
    return hasChanged;
  }

  return { resume, pause };
}
