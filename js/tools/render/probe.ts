// Runs in the page, and so may name nothing from outside its own body.

export interface Finding {
  rule: string;
  message: string;
  /** Of its element in the source. */
  offset: number;
  isWarning?: true;
}

interface Line {
  element: Element;
  box: { left: number; top: number; right: number; bottom: number };
}

export function probe(mark: string): Finding[] {
  const findings: Finding[] = [];
  const all = [...document.body.querySelectorAll("*")];
  const isShown = (element: Element): boolean =>
    element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true });
  const words = (node: Node): string =>
    `"${node.textContent!.trim().replaceAll(/\s+/g, " ").slice(0, 40)}"`;
  const add = (rule: string, element: Element, message: string): number =>
    findings.push({
      rule,
      message,
      offset: Number(element.closest(`[${mark}]`)?.getAttribute(mark)) || 0,
    });
  const ancestorsOf = (element: Element): Element[] =>
    element === document.body ? [] : [element, ...ancestorsOf(element.parentElement!)];
  const styles = new Map<Element, CSSStyleDeclaration>();
  const styleOf = (element: Element): CSSStyleDeclaration =>
    styles.get(element) ?? styles.set(element, getComputedStyle(element)).get(element)!;

  function findSidewaysScroll(): void {
    const { scrollWidth, clientWidth } = document.documentElement;
    const isClipped = styleOf(document.body).overflowX === "clip";
    if (scrollWidth <= clientWidth && !isClipped) return;
    const sticksOut = (element: Element): boolean => {
      const { left, right } = element.getBoundingClientRect();
      const spill =
        styleOf(element).overflowX === "visible"
          ? Math.max(element.scrollWidth - element.clientWidth, 0)
          : 0;
      const isHeld =
        ancestorsOf(element)
          .slice(1)
          .some((box) => styleOf(box).overflowX !== "visible") ||
        styleOf(element).position === "fixed";
      // Scrollbars take no room here, so a band is exactly as wide as the window.
      return (
        isShown(element) &&
        !isHeld &&
        (right > clientWidth + 1 ||
          left < -1 ||
          (!element.firstElementChild && right + spill > clientWidth + 1))
      );
    };
    const causes = all.filter(sticksOut);
    for (const cause of causes
      .filter((element) => !causes.includes(element.parentElement!))
      .slice(0, 5)) {
      add(
        "sideways-scroll",
        cause,
        `This <${cause.localName}> is wider than the window, and ${isClipped ? "is cut off" : "makes the page scroll sideways"}.`,
      );
    }
    if (!causes[0] && !isClipped)
      add("sideways-scroll", document.body, "The page scrolls sideways.");
  }

  /** The lines of one text, as far as they can be seen. */
  function linesOf(text: Text): Line[] {
    const element = text.parentElement!;
    const boxes = ancestorsOf(element);
    // Text for screen readers alone, and the items that an effect piles up.
    if (
      !isShown(element) ||
      boxes.some(
        (box) =>
          box.matches("[data-pw-look],[inert],select,textarea,svg,[data-part]") ||
          styleOf(box).clipPath !== "none" ||
          box.getBoundingClientRect().width === 1,
      )
    )
      return [];
    const range = new Range();
    range.selectNodeContents(text);
    const size = Number.parseFloat(styleOf(element).fontSize);
    // A line's box is taller than its letters.
    let lines = [...range.getClientRects()].map(({ left, right, top, bottom }) => ({
      left,
      right,
      top: (top + bottom) / 2 - size * 0.3,
      bottom: (top + bottom) / 2 + size * 0.35,
    }));
    for (const holder of boxes.filter((box) => styleOf(box).overflow !== "visible")) {
      const { overflowX, overflowY, textOverflow, webkitLineClamp } = styleOf(holder);
      const edge = holder.getBoundingClientRect();
      const isCut = lines.some(
        ({ left, right, top, bottom }) =>
          (/hidden|clip/.test(overflowX) && (left < edge.left - 2 || right > edge.right + 2)) ||
          (/hidden|clip/.test(overflowY) && (top < edge.top - 2 || bottom > edge.bottom + 2)),
      );
      const isMeant =
        textOverflow === "ellipsis" ||
        webkitLineClamp !== "none" ||
        holder.matches("[data-frozen]") ||
        edge.height === 0;
      if (isCut && !isMeant)
        add(
          "cut-text",
          element,
          `The text ${words(text)} is cut off by ${holder === element ? "its own" : `a <${holder.localName}>'s`} edge.`,
        );
      lines = lines
        .map(({ left, right, top, bottom }) => ({
          left: Math.max(left, edge.left),
          right: Math.min(right, edge.right),
          top: Math.max(top, edge.top),
          bottom: Math.min(bottom, edge.bottom),
        }))
        .filter(({ left, right, top, bottom }) => right > left && bottom > top);
    }
    // These float over the page by design.
    return boxes.some((box) => /fixed|sticky/.test(styleOf(box).position) || box.matches("dialog"))
      ? []
      : lines.map((box) => ({ element, box }));
  }

  function findTextFaults(): void {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const lines: Line[] = [];
    while (walker.nextNode())
      if (walker.currentNode.nodeValue!.trim()) lines.push(...linesOf(walker.currentNode as Text));
    lines.sort((a, b) => a.box.top - b.box.top);
    lines.forEach(({ element, box }, place) => {
      for (
        let next = place + 1;
        next < lines.length && lines[next]!.box.top < box.bottom - 2;
        next++
      ) {
        const other = lines[next]!;
        if (
          Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left) > 4 &&
          !element.closest("math,ruby")
        )
          add(
            "overlapping-text",
            other.element,
            `The text ${words(other.element)} overlaps ${words(element)}.`,
          );
      }
    });
  }

  function findGaps(): void {
    for (const picture of document.images) {
      const isLocal = picture.src.startsWith(location.origin) || !picture.src.startsWith("http");
      if (isLocal && picture.complete && picture.naturalWidth === 0)
        add(
          "broken-picture",
          picture,
          `The picture "${picture.getAttribute("src")?.slice(0, 80) ?? ""}" did not load.`,
        );
    }
    for (const list of all.filter((element) =>
      element.matches("[data-empty],[data-error],[data-loading],ul,ol,tbody"),
    )) {
      const message = list.querySelector(":scope>[data-part=message]");
      const isEmpty = !list.querySelector(":scope>:not(template,script,[data-part])");
      if (isShown(list) && (message || isEmpty))
        add(
          "empty-list",
          list,
          `This <${list.localName}> has no items${message ? `, and says "${message.textContent}"` : ""}.`,
        );
    }
  }

  findSidewaysScroll();
  findTextFaults();
  findGaps();
  return findings;
}
