// Runs before the first paint, so that a chosen theme does not flash.
document.documentElement.classList.add('js');
try {
  document.documentElement.dataset.theme = localStorage.getItem('gnd-regeln:theme:v1') ?? '';
} catch {}
