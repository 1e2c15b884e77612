const pictureFile = /\.(a?png|avif|bmp|gif|jpe?g|jxl|svg|webp)$/i;

const leadsToPicture = (link: HTMLAnchorElement): boolean =>
  link.type.startsWith("image/") ||
  link.href.startsWith("data:image/") ||
  pictureFile.test(link.pathname);

/**
 * The links that belong to this lightbox, and are not filtered out. One in a closed
 * tab still counts.
 */
export const linksOf = (element: HTMLElement): HTMLAnchorElement[] =>
  [element, ...element.querySelectorAll("a")].filter(
    (link): link is HTMLAnchorElement =>
      link.matches("a[href]:not([download],[hidden],[hidden] *)") &&
      link.closest("[data-lightbox]") === element &&
      leadsToPicture(link as HTMLAnchorElement),
  );

export const altOf = (link: HTMLAnchorElement): string =>
  link.querySelector("img")?.alt || link.getAttribute("aria-label") || link.textContent.trim();

export const captionOf = (link: HTMLAnchorElement): string =>
  link.closest("figure")?.querySelector(":scope>figcaption")?.textContent.trim() ||
  link.title ||
  altOf(link);
