// All that viewers read, in ICU MessageFormat. The other catalogues have the same keys.
// Viewers read these, so none says "you" of the streamer.
export default {
  // Small parts
  comma: ', ',
  'language.asl': 'American Sign Language',
  'language.other': 'unlisted languages',
  'game.scored': '{game} ({score}/100)',
  'game.oneChannel': '{game} (mostly one channel)',
  'game.scoredOneChannel': '{game} ({score}/100, mostly one channel)',
  position: '{place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} of {total, number}',
  'position.unknown': 'not known yet',

  // Why a game scores as it does: the length of its list, then the demand for small streams
  'reason.first-screen.high': 'a spot on the first screen, with viewers to go round',
  'reason.first-screen.some': 'a spot on the first screen, with some viewers for small streams',
  'reason.first-screen.low': 'a spot on the first screen, but few viewers for small streams',
  'reason.first-screen.one-channel':
    'a spot on the first screen, but one channel holds most of the audience',
  'reason.short.high': 'a short list of streams, with viewers to go round',
  'reason.short.some': 'a short list of streams, with some viewers for small streams',
  'reason.short.low': 'a short list of streams, but few viewers for small streams',
  'reason.short.one-channel': 'a short list of streams, but one channel holds most of the audience',
  'reason.crowded.high': 'a crowded list, but viewers to go round',
  'reason.crowded.some': 'a crowded list, but some viewers for small streams',
  'reason.crowded.low': 'a crowded list, with few viewers for small streams',
  'reason.crowded.one-channel': 'a crowded list, but one channel holds most of the audience',

  // Around any reply
  'reply.simulated': '[Simulated]',
  'reply.tooLong': 'That answer is too long for chat.',
  'reply.scope': 'Only streams in {language} count.',
  'reply.stale': '(Figures are {age} old.)',
  'reply.stillMatching': '(Still looking up the library, so this may change.)',

  // No game to name
  'vacancy.not-scanned': "I am still checking this channel's games. Ask again in a little while.",
  'vacancy.matching':
    "I am still looking up this channel's games on Twitch. Ask again in a little while.",
  'vacancy.filtered': "This channel's library filter leaves no game to pick from.",
  'vacancy.no-games': "There is no game on this channel's list yet.",
  'vacancy.unmeasured': "Twitch has not given me the figures of this channel's games yet.",
  'vacancy.nobody-live': "Nobody is streaming any of this channel's games.",
  'vacancy.nobodyLiveIn': "Nobody is streaming any of this channel's games in {language}.",
  'vacancy.no-stars': 'Only starred games are picked on this channel, and no game has a star.',
  'vacancy.no-star-live': "Nobody is streaming any of this channel's starred games.",
  'vacancy.try': 'Try !{command}',
  'title.unknown': "I find no such game on this channel's list.",
  'title.notYet':
    "I am still looking up this channel's games on Twitch, and have not come to that one yet.",

  // !bestgame
  'best.alone': '{game} is the best pick to stream ({score}/100).',
  'best.tied': '{game} is tied for best pick to stream ({score}/100).',
  'best.oneChannel':
    'One channel has most of its {viewers, plural, one {# viewer} other {# viewers}}.',
  'best.crowded': 'It is crowded, with {streams, plural, one {# stream} other {# streams}}.',
  'best.quiet':
    'It is quiet, with {viewers, plural, one {# viewer} other {# viewers}} on {streams, plural, one {# stream} other {# streams}}.',
  'best.roomy':
    'It has {viewers, plural, one {# viewer} other {# viewers}} and only {streams, plural, one {# stream} other {# streams}}.',
  'best.next': 'Next best: {games}.',
  'best.asGood': 'About as good: {games}.',
  'best.asGoodAndMore':
    'About as good: {games} and {more, plural, one {# other game} other {# other games}}.',
  'rank.plain': '{game} is #{rank, number} of {total, number} to stream ({score}/100).',
  'rank.tied':
    '{game} is #{rank, number} of {total, number} to stream ({score}/100), in a near tie for best pick.',
  'rank.unmeasured': '{game} has not been measured yet.',
  'rank.unstarred': '{game} has no rank: only starred games are ranked on this channel.',
  'rank.none': '{game} has no rank: nobody else is streaming it.',
  'rank.noneIn': '{game} has no rank: nobody else is streaming it in {language}.',
  'rank.draws':
    'When somebody does, it draws about {viewers, plural, one {# viewer} other {# viewers}}.',

  // !besttime
  'time.hour': '{time} ({score}/100)',
  'time.dayAndHour': '{day} {time} ({score}/100)',
  'time.hours': '{game} is best streamed at {times}. Time zone: {zone}.',
  'time.too-little': '{game} has no best time yet: that takes a few days of watching it.',
  'time.never-live': '{game} has no best time: it seldom has a stream at the usual hours.',
  'time.level': '{game} is about as good at one usual streaming hour as at another.',

  // !opportunities
  'opportunity.first':
    '{game} has no stream now, yet draws about {viewers, plural, one {# viewer} other {# viewers}} when it has one.',
  'opportunity.firstIn':
    '{game} has no stream in {language} now, yet draws about {viewers, plural, one {# viewer} other {# viewers}} when it has one.',
  'opportunity.others': 'Also waiting for a streamer: {games}.',
  'opportunity.detail':
    '{game} (about {viewers, plural, one {# viewer} other {# viewers}} when live, peak {peak, number}, live {share, number, percent} of the time).',
  'opportunity.learning':
    'I am still learning which games draw viewers but lack a streamer: {done} of {needed} checks done.',
  'opportunity.none':
    'No opportunities right now: every game that usually draws viewers has a stream.',

  // !rescan
  'rescan.done': 'Rescan done.',
  'rescan.tied': 'Rescan done. {game} is tied for best pick.',
  'rescan.newBest': 'Rescan done. {game} is the new best pick.',
  'rescan.sameBest': 'Rescan done. {game} is still the best pick.',
  'rescan.new': '{game} is new at #{rank}.',
  'rescan.up': '{game} is up to #{rank}.',
  'rescan.down': '{game} is down to #{rank}.',
  'rescan.unchanged': 'No change at the top.',
  'rescan.unmeasured': '({count, plural, one {# game} other {# games}} could not be measured.)',
  'rescan.unread':
    '({count, plural, one {# library} other {# libraries}} could not be read again.)',
  'rescan.failed': 'The rescan failed, so the ranking is as it was.',
  'rescan.next':
    'The next rescan is possible in {seconds, plural, one {# second} other {# seconds}}.',
  'rescan.wait':
    'There was a rescan just now. The next is possible in {seconds, plural, one {# second} other {# seconds}}.',

  // !gamevote. The words end and cancel are typed in English.
  'vote.usage': 'Give the seconds, from {least} to {most}, or say end or cancel.',
  'vote.opened':
    'Vote for the next game! Type its number or name within {seconds, plural, one {# second} other {# seconds}}:',
  'vote.won':
    'The vote is over: {game} wins with {won, number} of {total, plural, one {# vote} other {# votes}}!',
  'vote.tied':
    'The vote is a tie, so the better rank decides: {game} wins with {won, number} of {total, plural, one {# vote} other {# votes}}.',
  'vote.noVotes': 'The vote is over, with no votes.',
  'vote.cancelled': 'The vote was cancelled.',

  // !pulse and !switchgame
  'pulse.state':
    'Pulse: {labelFor} {inFavour}, {labelAgainst} {against}. Type {wordFor} or {wordAgainst}.',
  'pulse.reset': 'The pulse is back at the centre.',
  'switch.done': 'The category is now {game}.',
  'switch.didYouMean': 'Did you mean: {games}',

  // Why something was not done
  'refusal.tooFewGames': 'A vote needs at least two ranked games.',
  'refusal.tooFewStarred': 'A vote needs at least two starred games with a rank.',
  'refusal.voteOpen': 'A vote is open already.',
  'refusal.noVote': 'No vote is open.',
  'refusal.switchingOff': 'Switching the category is turned off.',
  'refusal.notAllowed': 'The streamer has not yet allowed bestgame to change the category.',
  'refusal.noSuchGame': 'There is no such game to switch to.',
  'refusal.unclearTitle': 'That is not the whole name of one game, so nothing was changed.',
  'refusal.overBudget': 'This channel has used its share of requests to Twitch for now.',
  'refusal.other': "That did not work. The bot's log says why.",

  // The overlay has little room. <b> marks what stands out; `figure` is `count` in short, such as 1.2K.
  'heading.best': 'Best {count, plural, =1 {game} other {games}} to stream',
  'heading.score': 'Discovery score',
  'heading.opportunities': 'Opportunities',
  'heading.now': 'right now',
  'heading.hours': '{hours, plural, =1 {next hour} other {next # hours}}',
  'heading.nobodyLive': 'nobody is live now',
  'heading.nobodyWasLive': 'nobody was live',
  'tag.simulated': 'Simulated',
  'tag.matching': 'more to come',
  'tag.oneChannel': 'one big channel',
  'age.minute': '{count} min old',
  'age.hour': '{count} h old',
  'age.day': '{count, plural, one {# day} other {# days}} old',
  'fact.viewers': '<b>{figure}</b> {count, plural, one {viewer} other {viewers}}',
  'fact.streams': '<b>{figure}</b> {count, plural, one {stream} other {streams}}',
  'fact.onStreams': 'on <b>{figure}</b> {count, plural, one {stream} other {streams}}',
  'fact.withViewers': 'with <b>{figure}</b> {count, plural, one {viewer} other {viewers}}',
  'fact.spot': 'spot: <b>{position}</b>',
  'fact.standing': '<b>{position}</b>',
  'fact.wouldBe': 'would be <b>{position}</b>',
  'fact.onlyStream': '<b>the only stream</b>',
  'fact.perStream': '<b>{figure}</b> per stream',
  'fact.peak': 'peak <b>{figure}</b>',
  'fact.scans': 'from <b>{figure}</b> {count, plural, one {scan} other {scans}}',
  'fact.liveShare': 'live <b>{share, number, percent}</b> of the time',
  'confidence.low': '<b>low</b> confidence',
  'confidence.medium': '<b>medium</b> confidence',
  'confidence.high': '<b>high</b> confidence',
  'unit.viewersWhenLive': 'viewers when live',
  'unit.votes': '{count, plural, one {vote} other {votes}}',
  'tile.playing': 'Playing now',
  'tile.best': 'Best pick',
  'tile.playingBest': 'Playing the best pick',
  'ballot.open': 'Vote for the next game',
  'ballot.openHint': 'type its number',
  'ballot.winner': 'Chat has chosen',
  'ballot.winnerTag': 'Winner',
  'ballot.tie': 'It is a tie',
  'ballot.tieHint': 'the better rank wins',
  'ballot.tieTag': 'Wins the tie',
  'ballot.noVotes': 'No votes',
  'ballot.noVotesHint': 'the vote is over',
  'pulse.hint': 'type <b>{word}</b>',
} as const;
