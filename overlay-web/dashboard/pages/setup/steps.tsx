import type { LinksView } from '../../../../src/core/views/links-view.ts';
import { useAnswer } from '../../hooks/use-answer.ts';
import { useBotState, useIsRealPc } from '../../hooks/use-connection.ts';
import { GamesCard } from '../../library/games-card.tsx';
import { useLibrary, useMark } from '../../library/use-library.ts';
import { WaysIn } from '../../library/ways-in.tsx';
import { AddToObs, Connected } from '../../overlay/add-to-obs.tsx';
import { Action } from '../../parts/action.tsx';
import { Card } from '../../parts/page.tsx';
import { Loaded } from '../../parts/states.tsx';
import { AutostartCard } from '../../pc/autostart-card.tsx';
import { Account } from '../../sign-in/account.tsx';
import { useShowsCode } from '../../sign-in/sign-in.tsx';

const Onward = ({ href, children }: { href: string; children: string }) => (
  <div class="actions">
    <a class="button primary" href={href}>
      {children}
    </a>
  </div>
);

export function SignInStep() {
  const signedIn = useBotState(({ status }) => status.signIn.streamer?.valid === true);
  const showsCode = useShowsCode('streamer');
  return (
    <>
      <Card
        title="Sign in with the account that you stream on"
        lead="bestgame asks to read and write in chat. It never sees your password."
      >
        <Account role="streamer" />
      </Card>
      {signedIn && !showsCode && <Onward href="#/setup/games">Continue</Onward>}
    </>
  );
}

export function GamesStep() {
  const library = useLibrary();
  const mark = useMark();
  const games = library.value?.games ?? [];

  async function accept(): Promise<void> {
    await mark(
      games.filter((game) => game.isNew),
      { reviewed: true },
    );
    location.assign('#/setup/overlay');
  }
  const onward = (
    <Action look={games.length > 0 ? 'primary' : undefined} run={accept}>
      Continue
    </Action>
  );

  return (
    <>
      <Loaded answer={library}>{() => <GamesCard games={games} actions={onward} />}</Loaded>
      <WaysIn />
    </>
  );
}

export function OverlayStep() {
  const links = useAnswer<LinksView>('/api/links');
  const command = useBotState(({ ranking }) => ranking?.command);
  return (
    <>
      <Card
        title="Show the ranking on stream"
        lead="The Overlay page has more layouts and colours."
      >
        <Loaded answer={links}>
          {(urls) => <AddToObs links={urls} look={{ layout: 'list' }} />}
        </Loaded>
        <Connected previews={0} />
      </Card>
      {useIsRealPc() && <AutostartCard />}
      {command && (
        <p>
          That is all. Type <code>!{command}</code> in your chat to try it.
        </p>
      )}
      <Onward href="#/ranking">See your ranking</Onward>
    </>
  );
}
