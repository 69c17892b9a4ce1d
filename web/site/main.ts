/** The hosted page: the widget, full size, set up from the address. */
import '../ui/widget.js';
import { connectToParent, parentOrigin } from './parent.js';

const settings = ['src', 'theme', 'strategy', 'time', 'iterations', 'seed', 'workers', 'max-changes'];
const flags = ['readonly', 'compact'];

const parameters = new URLSearchParams(location.search);
const widget = document.createElement('unslip-widget');
widget.fullpage = true;
for (const [name, value] of parameters) {
  if (settings.includes(name) && value) widget.setAttribute(name, value);
  if (flags.includes(name)) widget.toggleAttribute(name, value !== 'false' && value !== '0');
}

// Any site can frame this page and name itself, so what is stored here must stay out of a frame that talks.
const origin = parentOrigin(parameters.get('origin'));
if (origin) connectToParent(widget, origin);
else if (!widget.readonly) widget.storageKey = 'page';

if (location.protocol.startsWith('http') && !location.pathname.includes('offline')) {
  const link = Object.assign(document.createElement('a'), { href: 'unslip-offline.html', download: '' });
  link.slot = 'footer';
  link.textContent = 'Download for offline use';
  widget.append(link);
}

document.querySelector('main')?.append(widget);
