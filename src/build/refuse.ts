export function refuse(problems: readonly string[]): void {
  if (problems.length > 0) throw refusal(problems);
}

/** The error that ends the build over faults in the content. */
export function refusal(problems: readonly string[]): Error {
  const message = `Die Website hat Fehler:\n${problems.join('\n')}`;
  // The fault lies in the content, so a stack trace would only distract.
  return Object.assign(new Error(message), { stack: '' });
}
