// Astro's command without its telemetry. An npm script has no way to set a variable on every system.
process.env.ASTRO_TELEMETRY_DISABLED = '1';
await import('../node_modules/astro/bin/astro.mjs');
