// Finds faults of layout. Playwright sends probe() to the page as text, so it may name nothing from outside its own body.

export interface Finding {
  rule: string;
  message: string;
  /** Where its element starts in the source. */
  offset: number;
  isWarning?: true;
}

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Line {
  element: Element;
  box: Box;
}

export function probe(mark: string): Finding[] {
  const findings: Finding[] = [];
  const all = [...document.body.querySelectorAll("*")];
  const styles = new Map<Element, CSSStyleDeclaration>();

  const isShown = (element: Element): boolean =>
    element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true });
  const words = (node: Element | Text): string =>
    `"${node.textContent.trim().replaceAll(/\s+/g, " ").slice(0, 40)}"`;

  function add(rule: string, element: Element, message: string): void {
    const offset = Number(element.closest(`[${mark}]`)?.getAttribute(mark)) || 0;
    findings.push({ rule, message, offset });
  }

  /** The element itself, and then its ancestors below the body. */
  function chainOf(element: Element | null): Element[] {
    if (!element || element === document.body) return [];
    return [element, ...chainOf(element.parentElement)];
  }

  function styleOf(element: Element): CSSStyleDeclaration {
    const style = styles.get(element) ?? getComputedStyle(element);
    styles.set(element, style);
    return style;
  }

  function sticksOut(element: Element, windowWidth: number): boolean {
    const { overflowX, position } = styleOf(element);
    const isHeld = chainOf(element.parentElement).some(
      (box) => styleOf(box).overflowX !== "visible",
    );
    if (!isShown(element) || isHeld || position === "fixed") return false;
    const { left, right } = element.getBoundingClientRect();
    // Text may spill out of a box that itself fits.
    const canSpill = overflowX === "visible" && !element.firstElementChild;
    const spill = canSpill ? Math.max(element.scrollWidth - element.clientWidth, 0) : 0;
    // Scrollbars take no room here, so a pixel of allowance is enough for a full-width band.
    return left < -1 || right + spill > windowWidth + 1;
  }

  function findSidewaysScroll(): void {
    const { scrollWidth, clientWidth } = document.documentElement;
    const isClipped = styleOf(document.body).overflowX === "clip";
    if (scrollWidth <= clientWidth && !isClipped) return;
    const causes = new Set(all.filter((element) => sticksOut(element, clientWidth)));
    const outermost = [...causes].filter(
      ({ parentElement }) => !parentElement || !causes.has(parentElement),
    );
    const effect = isClipped ? "is cut off" : "makes the page scroll sideways";
    for (const cause of outermost.slice(0, 5))
      add(
        "sideways-scroll",
        cause,
        `This <${cause.localName}> is wider than the window, and ${effect}.`,
      );
    if (causes.size === 0 && !isClipped)
      add("sideways-scroll", document.body, "The page scrolls sideways.");
  }

  /** Its text is for screen readers alone, or is drawn by a control, or is piled up by a reel's effect. */
  const isExempt = (box: Element): boolean =>
    box.matches("[data-pw-look],[inert],select,textarea,svg,[data-part]") ||
    styleOf(box).clipPath !== "none" ||
    box.getBoundingClientRect().width === 1;

  /** It lies over the page by design. */
  const isFloating = (box: Element): boolean =>
    /fixed|sticky/.test(styleOf(box).position) || box.matches("dialog");

  /** The box of the letters on each line, which is lower than the line's own. */
  function letterBoxes(text: Text, element: Element): Box[] {
    const range = new Range();
    range.selectNodeContents(text);
    const size = Number.parseFloat(styleOf(element).fontSize);
    return [...range.getClientRects()].map(({ left, right, top, bottom }) => {
      const middle = (top + bottom) / 2;
      return { left, right, top: middle - size * 0.3, bottom: middle + size * 0.35 };
    });
  }

  /** Whether this element cuts off some of these boxes, with no sign that its author meant it to. */
  function cutsOff(holder: Element, boxes: Box[]): boolean {
    const { overflowX, overflowY, textOverflow, webkitLineClamp } = styleOf(holder);
    const edge = holder.getBoundingClientRect();
    const isMeant =
      textOverflow === "ellipsis" ||
      webkitLineClamp !== "none" ||
      holder.matches("[data-frozen]") ||
      edge.height === 0;
    const isCut = ({ left, right, top, bottom }: Box): boolean =>
      (/hidden|clip/.test(overflowX) && (left < edge.left - 2 || right > edge.right + 2)) ||
      (/hidden|clip/.test(overflowY) && (top < edge.top - 2 || bottom > edge.bottom + 2));
    return !isMeant && boxes.some(isCut);
  }

  /** The parts of these boxes that lie within an edge. */
  function clipTo(edge: Box, boxes: Box[]): Box[] {
    return boxes
      .map(({ left, right, top, bottom }) => ({
        left: Math.max(left, edge.left),
        right: Math.min(right, edge.right),
        top: Math.max(top, edge.top),
        bottom: Math.min(bottom, edge.bottom),
      }))
      .filter(({ left, right, top, bottom }) => right > left && bottom > top);
  }

  /** Reports a text that is cut off, and returns the lines of it that could overlap others. */
  function checkText(text: Text): Line[] {
    const element = text.parentElement;
    if (!element || !text.data.trim()) return [];
    const chain = chainOf(element);
    if (!isShown(element) || chain.some(isExempt)) return [];
    let boxes = letterBoxes(text, element);
    for (const holder of chain.filter((box) => styleOf(box).overflow !== "visible")) {
      const whose = holder === element ? "its own" : `a <${holder.localName}>'s`;
      if (cutsOff(holder, boxes))
        add("cut-text", element, `The text ${words(text)} is cut off by ${whose} edge.`);
      boxes = clipTo(holder.getBoundingClientRect(), boxes);
    }
    return chain.some(isFloating) ? [] : boxes.map((box) => ({ element, box }));
  }

  function findOverlaps(unsorted: Line[]): void {
    const lines = unsorted.toSorted((a, b) => a.box.top - b.box.top);
    lines.forEach(({ element, box }, place) => {
      if (element.closest("math,ruby")) return;
      for (let next = place + 1; ; next++) {
        const other = lines[next];
        if (!other || other.box.top >= box.bottom - 2) break;
        const shared = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        if (shared <= 4) continue;
        const message = `The text ${words(other.element)} overlaps ${words(element)}.`;
        add("overlapping-text", other.element, message);
      }
    });
  }

  function findTextFaults(): void {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const lines: Line[] = [];
    while (walker.nextNode()) lines.push(...checkText(walker.currentNode as Text));
    findOverlaps(lines);
  }

  function findBrokenPictures(): void {
    for (const picture of document.images) {
      const isLocal = picture.src.startsWith(location.origin) || !picture.src.startsWith("http");
      if (isLocal && picture.complete && picture.naturalWidth === 0)
        add(
          "broken-picture",
          picture,
          `The picture "${picture.getAttribute("src")?.slice(0, 80) ?? ""}" did not load.`,
        );
    }
  }

  function findEmptyLists(): void {
    const lists = "[data-empty],[data-error],[data-loading],ul,ol,tbody";
    for (const list of document.body.querySelectorAll(lists)) {
      const message = list.querySelector(":scope>[data-part=message]");
      const isEmpty = !list.querySelector(":scope>:not(template,script,[data-part])");
      const says = message ? `, and says "${message.textContent}"` : "";
      if (isShown(list) && (message || isEmpty))
        add("empty-list", list, `This <${list.localName}> has no items${says}.`);
    }
  }

  findSidewaysScroll();
  findTextFaults();
  findBrokenPictures();
  findEmptyLists();
  return findings;
}
