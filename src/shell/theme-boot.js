// Runs before the first paint, so that a chosen theme and a trainer's controls do not flash.
document.documentElement.classList.add('js');
try {
  document.documentElement.dataset.theme = localStorage.getItem('gnd-regeln:theme:v1') ?? '';
  document.documentElement.classList.toggle('trainer', localStorage.getItem('gnd-regeln:kurs:v1') !== null);
} catch {}

// On a slow network a reader is quicker than the other scripts. components/wake/wake.ts catches up on these events.
window.earlyEvents = [];
for (const type of ['click', 'input']) {
  const keep = (event) => window.earlyEvents.push(event);
  addEventListener(type, keep, true);
  addEventListener('DOMContentLoaded', () => removeEventListener(type, keep, true));
}

// The editor must not take over in the middle of a composed character, which may have begun before it was there.
for (const type of ['compositionstart', 'compositionend']) {
  addEventListener(type, () => Object.assign(window, { isComposing: type === 'compositionstart' }), true);
}
