import theme from '../../src/theme.js';
import '../../src/site.css';
import '../../src/playground/ui/playground.css';

export default theme;
