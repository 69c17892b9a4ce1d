function log(text) {
  const item = document.createElement('li');
  item.textContent = text;
  document.querySelector('#log').append(item);
}

// The events bubble, so one listener serves every tile.
document.addEventListener('unslip-result', ({ detail }) => log(`Result: ${detail.ladder.verdict}`));
document.addEventListener('unslip-edit', ({ detail }) => log(`Edit: ${detail.label}`));
document.addEventListener('unslip-error', ({ detail }) => log(`Error: ${detail.message}`));

// A real dashboard would send detail.portfolio to its server here.
document.querySelector('#team').addEventListener('unslip-accept', ({ detail }) => {
  log(`Accepted: ${detail.changes.map(({ activity, to }) => `${activity} to ${to}`).join(', ')}`);
});

document.querySelector('#dark').addEventListener('change', ({ target }) => {
  for (const widget of document.querySelectorAll('unslip-widget')) widget.theme = target.checked ? 'dark' : 'light';
});
