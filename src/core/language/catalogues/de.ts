// German, model-written. docs/languages.md says how to correct a message.
import type { Catalogue } from '../messages.ts';

export default {
  comma: ', ',
  'language.asl': 'ASL',
  'language.other': 'sonstigen Sprachen',
  'game.scored': '{game} ({score}/100)',
  'game.oneChannel': '{game} (fast nur ein Kanal)',
  'game.scoredOneChannel': '{game} ({score}/100, fast nur ein Kanal)',
  position: '{place, number}. von {total, number}',
  'position.unknown': 'noch unbekannt',

  'reason.first-screen.high': 'ohne Scrollen sichtbar und genug Zuschauer für alle',
  'reason.first-screen.some': 'ohne Scrollen sichtbar und ein paar Zuschauer für kleine Streams',
  'reason.first-screen.low': 'ohne Scrollen sichtbar, aber kaum Zuschauer für kleine Streams',
  'reason.first-screen.one-channel': 'ohne Scrollen sichtbar, aber fast alle schauen einen Kanal',
  'reason.short.high': 'wenig Konkurrenz und genug Zuschauer für alle',
  'reason.short.some': 'wenig Konkurrenz und ein paar Zuschauer für kleine Streams',
  'reason.short.low': 'wenig Konkurrenz, aber kaum Zuschauer für kleine Streams',
  'reason.short.one-channel': 'wenig Konkurrenz, aber fast alle schauen einen Kanal',
  'reason.crowded.high': 'viel Konkurrenz, aber genug Zuschauer für alle',
  'reason.crowded.some': 'viel Konkurrenz, aber ein paar Zuschauer für kleine Streams',
  'reason.crowded.low': 'viel Konkurrenz und kaum Zuschauer für kleine Streams',
  'reason.crowded.one-channel': 'viel Konkurrenz, und fast alle schauen einen Kanal',

  'reply.simulated': '[Simuliert]',
  'reply.tooLong': 'Die Antwort ist zu lang für den Chat.',
  'reply.scope': 'Es zählen nur Streams auf {language}.',
  'reply.stale': '(Die Zahlen sind {age} alt.)',
  'reply.stillMatching': '(Ich gehe die Bibliothek noch durch, das kann sich also ändern.)',

  'vacancy.not-scanned': 'Ich checke die Spiele des Kanals noch. Frag gleich nochmal.',
  'vacancy.matching': 'Ich suche die Spiele des Kanals noch auf Twitch. Frag gleich nochmal.',
  'vacancy.filtered': 'Der Bibliotheksfilter des Kanals lässt kein Spiel übrig.',
  'vacancy.no-games': 'Auf der Liste des Kanals steht noch kein Spiel.',
  'vacancy.unmeasured': 'Twitch hat mir die Zahlen zu den Spielen noch nicht geliefert.',
  'vacancy.nobody-live': 'Gerade streamt niemand eines der Spiele dieses Kanals.',
  'vacancy.nobodyLiveIn': 'Gerade streamt niemand eines der Spiele dieses Kanals auf {language}.',
  'vacancy.no-stars': 'Auf diesem Kanal zählen nur Spiele mit Stern, und kein Spiel hat einen.',
  'vacancy.no-star-live': 'Gerade streamt niemand eines der Spiele mit Stern.',
  'vacancy.try': 'Probier mal !{command}',
  'title.unknown': 'Das Spiel finde ich nicht auf der Liste des Kanals.',
  'title.notYet': 'Ich suche die Spiele des Kanals noch auf Twitch, das war noch nicht dran.',

  'best.alone': '{game} lohnt sich zum Streamen am meisten ({score}/100).',
  'best.tied': '{game} liegt zum Streamen mit ganz vorn ({score}/100).',
  'best.oneChannel': '{viewers, number} Zuschauer, aber die meisten bei einem einzigen Kanal.',
  'best.crowded': 'Da ist es voll: {streams, plural, one {# Stream} other {# Streams}}.',
  'best.quiet':
    'Da ist wenig los: {viewers, number} Zuschauer bei {streams, plural, one {# Stream} other {# Streams}}.',
  'best.roomy':
    '{viewers, number} Zuschauer und nur {streams, plural, one {# Stream} other {# Streams}}.',
  'best.next': 'Dahinter: {games}.',
  'best.asGood': 'Etwa genauso gut: {games}.',
  'best.asGoodAndMore':
    'Etwa genauso gut: {games} und {more, plural, one {# weiteres Spiel} other {# weitere Spiele}}.',
  'rank.plain': '{game} liegt auf Platz {rank, number} von {total, number} ({score}/100).',
  'rank.tied':
    '{game} liegt auf Platz {rank, number} von {total, number} ({score}/100), Kopf an Kopf an der Spitze.',
  'rank.unmeasured': 'Zu {game} gibt es noch keine Zahlen.',
  'rank.unstarred': '{game} hat keinen Platz im Ranking: Hier zählen nur Spiele mit Stern.',
  'rank.none': '{game} hat keinen Platz im Ranking: Das streamt sonst niemand.',
  'rank.noneIn': '{game} hat keinen Platz im Ranking: Das streamt sonst niemand auf {language}.',
  'rank.draws': 'Wenn doch, bringt es etwa {viewers, number} Zuschauer.',

  'time.hour': '{time} ({score}/100)',
  'time.dayAndHour': '{day} {time} ({score}/100)',
  'time.hours': 'Die beste Zeit für {game}: {times}. Zeitzone: {zone}.',
  'time.too-little':
    'Für {game} gibt es noch keine beste Zeit: Dafür muss ich es ein paar Tage beobachten.',
  'time.never-live':
    'Für {game} gibt es keine beste Zeit: Zu den üblichen Zeiten streamt es kaum jemand.',
  'time.level': '{game} läuft zu allen üblichen Streamzeiten etwa gleich gut.',

  'opportunity.first':
    '{game} streamt gerade niemand, dabei bringt es sonst etwa {viewers, number} Zuschauer.',
  'opportunity.firstIn':
    '{game} streamt gerade niemand auf {language}, dabei bringt es sonst etwa {viewers, number} Zuschauer.',
  'opportunity.others': 'Ebenfalls noch frei: {games}.',
  'opportunity.detail':
    '{game} (live etwa {viewers, number} Zuschauer, Peak {peak, number}, {share, number, percent} der Zeit live).',
  'opportunity.learning':
    'Ich lerne noch, welche Spiele Zuschauer haben, aber keine Streamer: Check {done} von {needed}.',
  'opportunity.none':
    'Gerade keine Lücke: Jedes Spiel, das sonst Zuschauer bringt, wird schon gestreamt.',

  'rescan.done': 'Scan fertig.',
  'rescan.tied': 'Scan fertig. {game} liegt mit ganz vorn.',
  'rescan.newBest': 'Scan fertig. {game} ist der neue Top-Tipp.',
  'rescan.sameBest': 'Scan fertig. {game} bleibt der Top-Tipp.',
  'rescan.new': '{game} steigt auf Platz {rank} ein.',
  'rescan.up': '{game} klettert auf Platz {rank}.',
  'rescan.down': '{game} fällt auf Platz {rank}.',
  'rescan.unchanged': 'An der Spitze bleibt alles gleich.',
  'rescan.unmeasured': '(Für {count, plural, one {# Spiel} other {# Spiele}} gab es keine Zahlen.)',
  'rescan.unread':
    '({count, plural, one {# Bibliothek ließ} other {# Bibliotheken ließen}} sich nicht neu einlesen.)',
  'rescan.failed': 'Der Scan hat nicht geklappt, das Ranking bleibt, wie es war.',
  'rescan.next': 'Der nächste Scan geht in {seconds, plural, one {# Sekunde} other {# Sekunden}}.',
  'rescan.wait':
    'Gerade erst gescannt. Der nächste Scan geht in {seconds, plural, one {# Sekunde} other {# Sekunden}}.',

  'vote.usage':
    'Gib die Sekunden an, von {least} bis {most}, oder end (beenden) oder cancel (abbrechen).',
  'vote.opened':
    'Stimmt fürs nächste Spiel ab! Nummer oder Name in den Chat, ihr habt {seconds, plural, one {# Sekunde} other {# Sekunden}}:',
  'vote.won':
    'Die Abstimmung ist durch: {game} gewinnt mit {won, number} von {total, plural, one {# Stimme} other {# Stimmen}}!',
  'vote.tied':
    'Gleichstand, also entscheidet das Ranking: {game} gewinnt mit {won, number} von {total, plural, one {# Stimme} other {# Stimmen}}.',
  'vote.noVotes': 'Die Abstimmung ist durch, niemand hat abgestimmt.',
  'vote.cancelled': 'Die Abstimmung wurde abgebrochen.',

  'pulse.state':
    'Stimmung: {labelFor} {inFavour}, {labelAgainst} {against}. Schreibt {wordFor} oder {wordAgainst}.',
  'pulse.reset': 'Die Stimmung steht wieder auf null.',
  'switch.done': 'Die Kategorie ist jetzt {game}.',
  'switch.didYouMean': 'Meintest du: {games}',

  'refusal.tooFewGames': 'Für eine Abstimmung braucht es mindestens zwei Spiele im Ranking.',
  'refusal.tooFewStarred':
    'Für eine Abstimmung braucht es mindestens zwei Spiele mit Stern im Ranking.',
  'refusal.voteOpen': 'Es läuft schon eine Abstimmung.',
  'refusal.noVote': 'Es läuft keine Abstimmung.',
  'refusal.switchingOff': 'Der Kategoriewechsel ist ausgeschaltet.',
  'refusal.notAllowed': 'bestgame hat noch keine Erlaubnis, die Kategorie zu ändern.',
  'refusal.noSuchGame': 'Es gibt kein solches Spiel zum Wechseln.',
  'refusal.unclearTitle':
    'Das ist nicht der volle Name eines Spiels, also bleibt alles, wie es ist.',
  'refusal.overBudget': 'Dieser Kanal hat seinen Anteil an Twitch-Abfragen vorerst aufgebraucht.',
  'refusal.other': 'Das hat nicht geklappt. Der Grund steht im Log des Bots.',

  'heading.best': '{count, plural, =1 {Top-Spiel} other {Top-Spiele}}',
  'heading.score': 'Sichtbarkeit',
  'heading.opportunities': 'Chancen',
  'heading.now': 'gerade jetzt',
  'heading.hours': '{hours, plural, =1 {nächste Stunde} other {nächste # Std.}}',
  'heading.nobodyLive': 'niemand ist live',
  'heading.nobodyWasLive': 'niemand war live',
  'tag.simulated': 'Simuliert',
  'tag.matching': 'mehr folgt',
  'tag.oneChannel': 'ein Großkanal',
  'age.minute': 'vor {count} Min.',
  'age.hour': 'vor {count} Std.',
  'age.day': 'vor {count, plural, one {# Tag} other {# Tagen}}',
  'fact.viewers': '<b>{figure}</b> Zuschauer',
  'fact.streams': '<b>{figure}</b> {count, plural, one {Stream} other {Streams}}',
  'fact.onStreams': 'bei <b>{figure}</b> {count, plural, one {Stream} other {Streams}}',
  'fact.withViewers': 'mit <b>{figure}</b> {count, plural, one {Zuschauer} other {Zuschauern}}',
  'fact.spot': 'Platz: <b>{position}</b>',
  'fact.standing': '<b>{position}</b>',
  'fact.wouldBe': 'wäre <b>{position}</b>',
  'fact.onlyStream': '<b>einziger Stream</b>',
  'fact.perStream': '<b>{figure}</b> pro Stream',
  'fact.peak': 'Peak <b>{figure}</b>',
  'fact.scans': '<b>{figure}</b> {count, plural, one {Scan} other {Scans}}',
  'fact.liveShare': '<b>{share, number, percent}</b> der Zeit live',
  'confidence.low': 'Prognose <b>unsicher</b>',
  'confidence.medium': 'Prognose <b>mittel</b>',
  'confidence.high': 'Prognose <b>sicher</b>',
  'unit.viewersWhenLive': 'Ø Zuschauer live',
  'unit.votes': '{count, plural, one {Stimme} other {Stimmen}}',
  'tile.playing': 'Läuft gerade',
  'tile.best': 'Top-Tipp',
  'tile.playingBest': 'Der Top-Tipp läuft',
  'ballot.open': 'Was spielen wir?',
  'ballot.openHint': 'Zahl in den Chat',
  'ballot.winner': 'Der Chat hat gewählt',
  'ballot.winnerTag': 'Gewinner',
  'ballot.tie': 'Gleichstand',
  'ballot.tieHint': 'das Ranking entscheidet',
  'ballot.tieTag': 'Liegt vorn',
  'ballot.noVotes': 'Keine Stimmen',
  'ballot.noVotesHint': 'Abstimmung beendet',
  'pulse.hint': 'tipp <b>{word}</b>',
} satisfies Catalogue;
