/** On a terminal, one line that is written over. It is gone once all is done. */
export function showProgress(verb: string, done: number, total: number): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\u001B[K${done < total ? `${verb} ${done + 1} of ${total}` : ""}`);
}
