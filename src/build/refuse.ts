/** Ends the build if there are problems, listing them all. */
export function refuse(problems: readonly string[]): void {
  if (problems.length === 0) return;
  const message = `Die Website hat Fehler:\n${problems.join('\n')}`;
  // The fault lies in the content, so a stack trace would only distract.
  throw Object.assign(new Error(message), { stack: '' });
}
