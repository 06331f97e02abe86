import { follow } from '../shared/socket.ts';
import { applyAppearance } from './appearance.ts';
import { optionsOf } from './options.ts';
import { createRankingPanel } from './ranking/panel.ts';

const options = optionsOf(location);
applyAppearance(document.documentElement, options);

const ranking = createRankingPanel(options);
document.body.append(ranking.element);

const socketOrigin = location.origin.replace(/^http/, 'ws');
follow(`${socketOrigin}${location.pathname.replace(/\/$/, '')}/socket?topics=ranking`, {
  onState: ranking.show,
  onRotated: ranking.clear,
});
