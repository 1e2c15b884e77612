const reasons: Record<string, string> = {
  ENOENT: "There is no such file or folder.",
  EACCES: "Permission is denied.",
  EPERM: "Permission is denied.",
  EISDIR: "It is a folder.",
  ENOTDIR: "A file stands where its path needs a folder.",
  ELOOP: "It is a link that leads in a circle.",
  ENAMETOOLONG: "Its name is too long.",
  ENOSPC: "The disk is full.",
  EROFS: "The disk is read-only.",
};

export function reasonFor(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return reasons[code] ?? message;
}

export const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? "" : "s"}`;
