/**
 * No eval, and no other host than that of the look-up, whose address is empty where there is none. Pagefind is
 * WebAssembly, and CodeMirror writes a style sheet into the page.
 */
export function securityPolicy(lookupUrl: string): string {
  return [
    "default-src 'self'",
    ...(lookupUrl ? [`connect-src 'self' ${new URL(lookupUrl).origin}`] : []),
    "script-src 'self' 'wasm-unsafe-eval'",
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join('; ');
}
