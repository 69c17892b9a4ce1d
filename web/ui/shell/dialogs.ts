/** The board's own dialogs. They load on demand. */
import '../overrule/reassign.js';
import '../share/share.js';
