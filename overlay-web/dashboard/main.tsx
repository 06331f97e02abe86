import { render } from 'preact';
import { Gate } from './shell/gate.tsx';
import { applyTheme, preferredTheme } from './shell/theme.tsx';

applyTheme(preferredTheme());
render(<Gate />, document.body);
