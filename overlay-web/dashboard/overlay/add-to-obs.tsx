import type { LinksView } from '../../../src/core/views/links-view.ts';
import type { AddedToObs } from '../../../src/core/views/obs-view.ts';
import { sizeOf } from '../../shared/layouts.ts';
import { isOnBotsPc } from '../connection/bots-pc.ts';
import { count } from '../format.ts';
import { useConnection, useBotState } from '../hooks/use-connection.ts';
import { Action } from '../parts/action.tsx';
import { Copyable } from '../parts/copyable.tsx';
import { Notice } from '../parts/notice.tsx';
import { saveFile } from '../parts/save-file.ts';
import { queryOf, type Look } from './look.ts';

interface Props {
  links: LinksView;
  look: Look;
}

function OneClick({ look }: { look: Look }) {
  const { api } = useConnection();

  async function add(): Promise<string> {
    const { outcome, source, scene } = await api.send<AddedToObs>('POST', '/api/obs/add', look);
    return outcome === 'added'
      ? `Added "${source}" to the scene "${scene}".`
      : `Updated "${source}" in the scene "${scene}".`;
  }

  return (
    <>
      <p>
        Once, in OBS: open <strong>Tools &gt; WebSocket Server Settings</strong>, tick{' '}
        <strong>Enable WebSocket server</strong> and choose <strong>OK</strong>.
      </p>
      <div class="actions">
        <Action key={queryOf(look)} look="primary" run={add}>
          Add to OBS
        </Action>
      </div>
      <small>
        It goes into the current scene
        {isOnBotsPc() ? '' : ' of the OBS on the PC that runs bestgame'}. Click again to give it
        another look.
      </small>
      <h3>Or add it by hand</h3>
    </>
  );
}

function ByHand({ links, look }: Props) {
  const { api, hosted } = useConnection();
  const { layout } = look;
  const { width, height } = sizeOf(look);
  const query = queryOf(look);
  // To another machine, 127.0.0.1 is itself.
  const url =
    hosted || isOnBotsPc()
      ? links.overlayUrl
      : location.origin + new URL(links.overlayUrl).pathname;
  // The file that the bot keeps has the default look.
  const keptFile = query === '' && isOnBotsPc() ? links.overlayFile : null;
  const download = async () =>
    saveFile(`bestgame-${layout}.html`, await api.file(`/api/overlay/file${query}`));

  return (
    <>
      <ol class="instructions">
        <li>
          In OBS, add a <strong>Browser</strong> source and tick <strong>Local file</strong>.
        </li>
        <li>
          <div class="stack">
            <p>Choose this file. It waits for bestgame, so the two can start in any order.</p>
            {keptFile !== null && <Copyable label="Overlay file" value={keptFile} masked />}
            <div class="actions">
              <Action run={download}>
                {keptFile === null ? 'Download the file' : 'Download a copy'}
              </Action>
            </div>
          </div>
        </li>
        <li>
          Enter the width <strong>{width}</strong> and the height <strong>{height}</strong>.
        </li>
      </ol>
      <Copyable label="Overlay URL" value={url + query} masked />
      <small>
        The URL works in place of the file, if bestgame is running before OBS starts. Keep both off
        stream.
      </small>
    </>
  );
}

/** A server cannot reach the streamer's OBS. */
export const AddToObs = (props: Props) => (
  <>
    {!useConnection().hosted && <OneClick look={props.look} />}
    <ByHand {...props} />
  </>
);

/** `previews` is how many of the connected overlays are this page's own. */
export function Connected({ previews }: { previews: number }) {
  const others = useBotState(({ status }) => status.overlays) - previews;
  return others > 0 ? (
    <Notice tone="ok">{count(others, 'overlay is', 'overlays are')} connected.</Notice>
  ) : (
    <Notice tone="waiting">
      No overlay is connected yet. This changes as soon as OBS shows it.
    </Notice>
  );
}
