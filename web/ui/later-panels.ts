/** The panels that the first proposal does not wait for. The board loads them right after it. */
import './advice/advice.js';
import './editing/news.js';
import './overrule/reassign.js';
import './panels/advanced.js';
import './share/share.js';
