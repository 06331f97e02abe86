// Italian, model-written. docs/languages.md says how to correct a message.
import type { Catalogue } from '../messages.ts';

export default {
  comma: ', ',
  'language.asl': 'lingua dei segni americana',
  'language.other': 'altre lingue',
  'game.scored': '{game} ({score}/100)',
  'game.oneChannel': '{game} (quasi solo un canale)',
  'game.scoredOneChannel': '{game} ({score}/100, quasi solo un canale)',
  position: '{place, number}º su {total, number}',
  'position.unknown': 'non ancora nota',

  'reason.first-screen.high': 'visibile senza scorrere e pubblico per tutti',
  'reason.first-screen.some': 'visibile senza scorrere e un po’ di pubblico per i canali piccoli',
  'reason.first-screen.low': 'visibile senza scorrere, ma poco pubblico per i canali piccoli',
  'reason.first-screen.one-channel':
    'visibile senza scorrere, ma un canale ha quasi tutto il pubblico',
  'reason.short.high': 'poca concorrenza e pubblico per tutti',
  'reason.short.some': 'poca concorrenza e un po’ di pubblico per i canali piccoli',
  'reason.short.low': 'poca concorrenza, ma poco pubblico per i canali piccoli',
  'reason.short.one-channel': 'poca concorrenza, ma un canale ha quasi tutto il pubblico',
  'reason.crowded.high': 'tanta concorrenza, ma c’è pubblico per tutti',
  'reason.crowded.some': 'tanta concorrenza, ma un po’ di pubblico per i canali piccoli',
  'reason.crowded.low': 'tanta concorrenza e poco pubblico per i canali piccoli',
  'reason.crowded.one-channel': 'tanta concorrenza, e un canale ha quasi tutto il pubblico',

  'reply.simulated': '[Simulato]',
  'reply.tooLong': 'La risposta è troppo lunga per la chat.',
  'reply.scope': 'Contano solo le live in {language}.',
  'reply.stale': '(Dati di {age} fa.)',
  'reply.stillMatching': '(Sto ancora scorrendo la libreria, può cambiare.)',

  'vacancy.not-scanned': 'Sto ancora controllando i giochi del canale. Riprova tra poco.',
  'vacancy.matching': 'Sto ancora cercando i giochi del canale su Twitch. Riprova tra poco.',
  'vacancy.filtered': 'Il filtro della libreria non lascia nessun gioco tra cui scegliere.',
  'vacancy.no-games': 'Nella lista del canale non c’è ancora nessun gioco.',
  'vacancy.unmeasured': 'Twitch non mi ha ancora dato i numeri dei giochi del canale.',
  'vacancy.nobody-live': 'Nessuno è in live con i giochi del canale.',
  'vacancy.nobodyLiveIn': 'Nessuno è in live in {language} con i giochi del canale.',
  'vacancy.no-stars': 'Su questo canale contano solo i giochi preferiti, e non ce n’è nessuno.',
  'vacancy.no-star-live': 'Nessuno è in live con i giochi preferiti del canale.',
  'vacancy.try': 'Prova !{command}',
  'title.unknown': 'Non trovo questo gioco nella lista del canale.',
  'title.notYet':
    'Sto ancora cercando i giochi del canale su Twitch, a quello non ci sono arrivato.',

  'best.alone': '{game} è la scelta migliore da portare in live ({score}/100).',
  'best.tied': '{game} è in testa a pari merito per la live ({score}/100).',
  'best.oneChannel':
    'Ha {viewers, plural, one {# spettatore} other {# spettatori}}, ma per lo più su un solo canale.',
  'best.crowded': 'C’è ressa: {streams, number} live.',
  'best.quiet':
    'C’è poco movimento: {viewers, plural, one {# spettatore} other {# spettatori}} su {streams, number} live.',
  'best.roomy':
    'Ha {viewers, plural, one {# spettatore} other {# spettatori}} e solo {streams, number} live.',
  'best.next': 'A seguire: {games}.',
  'best.asGood': 'Allo stesso livello: {games}.',
  'best.asGoodAndMore':
    'Allo stesso livello: {games} e {more, plural, one {un altro gioco} other {altri # giochi}}.',
  'rank.plain': '{game} è al {rank, number}º posto su {total, number} ({score}/100).',
  'rank.tied':
    '{game} è al {rank, number}º posto su {total, number} ({score}/100), in un testa a testa per la vetta.',
  'rank.unmeasured': 'Non ci sono ancora numeri per {game}.',
  'rank.unstarred': '{game} è fuori classifica: qui contano solo i giochi preferiti.',
  'rank.none': '{game} è fuori classifica: nessun altro lo sta streammando.',
  'rank.noneIn': '{game} è fuori classifica: nessun altro lo sta streammando in {language}.',
  'rank.draws':
    'Quando qualcuno lo porta, attira circa {viewers, plural, one {# spettatore} other {# spettatori}}.',

  'time.hour': '{time} ({score}/100)',
  'time.dayAndHour': '{day} {time} ({score}/100)',
  'time.hours': 'Gli orari migliori per {game}: {times}. Fuso orario: {zone}.',
  'time.too-little': 'Non c’è ancora un orario migliore per {game}: va seguito per qualche giorno.',
  'time.never-live': 'Non c’è un orario migliore per {game}: nelle ore solite ha di rado una live.',
  'time.level': 'Per {game} gli orari soliti più o meno si equivalgono.',

  'opportunity.first':
    'Nessuno è in live con {game}, eppure quando c’è una live attira circa {viewers, plural, one {# spettatore} other {# spettatori}}.',
  'opportunity.firstIn':
    'Nessuno è in live con {game} in {language}, eppure quando c’è una live attira circa {viewers, plural, one {# spettatore} other {# spettatori}}.',
  'opportunity.others': 'Aspettano uno streamer anche: {games}.',
  'opportunity.detail':
    '{game} (circa {viewers, plural, one {# spettatore} other {# spettatori}} in live, picco di {peak, number}, tempo in live {share, number, percent}).',
  'opportunity.learning':
    'Sto ancora imparando quali giochi hanno pubblico ma non streamer. Controlli: {done} su {needed}.',
  'opportunity.none':
    'Nessuna occasione per ora: ogni gioco che di solito attira pubblico ha già una live.',

  'rescan.done': 'Scansione finita.',
  'rescan.tied': 'Scansione finita. {game} è in testa a pari merito.',
  'rescan.newBest': 'Scansione finita. {game} passa in testa.',
  'rescan.sameBest': 'Scansione finita. {game} resta in testa.',
  'rescan.new': '{game} entra al {rank}º posto.',
  'rescan.up': '{game} sale al {rank}º posto.',
  'rescan.down': '{game} scende al {rank}º posto.',
  'rescan.unchanged': 'In cima non cambia nulla.',
  'rescan.unmeasured': '(Niente numeri per {count, plural, one {# gioco} other {# giochi}}.)',
  'rescan.unread':
    '(Non ho potuto rileggere {count, plural, one {# libreria} other {# librerie}}.)',
  'rescan.failed': 'La scansione non è riuscita, la classifica resta com’era.',
  'rescan.next':
    'La prossima scansione è possibile tra {seconds, plural, one {# secondo} other {# secondi}}.',
  'rescan.wait':
    'Ho appena fatto una scansione. La prossima tra {seconds, plural, one {# secondo} other {# secondi}}.',

  'vote.usage': 'Indica i secondi, da {least} a {most}, oppure end (chiudi) o cancel (annulla).',
  'vote.opened':
    'Votate il prossimo gioco! Scrivete il numero o il nome entro {seconds, plural, one {# secondo} other {# secondi}}:',
  'vote.won':
    'Votazione chiusa: vince {game} con {won, plural, one {# voto} other {# voti}} su {total, number}!',
  'vote.tied':
    'Pareggio, decide la classifica: vince {game} con {won, plural, one {# voto} other {# voti}} su {total, number}.',
  'vote.noVotes': 'Votazione chiusa, non ha votato nessuno.',
  'vote.cancelled': 'Votazione annullata.',

  'pulse.state':
    'Umore della chat: {labelFor} {inFavour}, {labelAgainst} {against}. Scrivete {wordFor} o {wordAgainst}.',
  'pulse.reset': 'L’indicatore è azzerato.',
  'switch.done': 'La categoria ora è {game}.',
  'switch.didYouMean': 'Forse intendevi: {games}',

  'refusal.tooFewGames': 'Per votare servono almeno due giochi in classifica.',
  'refusal.tooFewStarred': 'Per votare servono almeno due giochi preferiti in classifica.',
  'refusal.voteOpen': 'C’è già una votazione aperta.',
  'refusal.noVote': 'Non c’è nessuna votazione aperta.',
  'refusal.switchingOff': 'Il cambio di categoria è disattivato.',
  'refusal.notAllowed': 'bestgame non ha ancora il permesso di cambiare la categoria.',
  'refusal.noSuchGame': 'Non c’è un gioco del genere a cui passare.',
  'refusal.unclearTitle': 'Non è il nome completo di un gioco, quindi non ho cambiato nulla.',
  'refusal.overBudget': 'Per ora questo canale ha esaurito la sua quota di richieste a Twitch.',
  'refusal.other': 'Non ha funzionato. Il motivo è nel log del bot.',

  'heading.best': '{count, plural, =1 {Gioco migliore} other {Giochi migliori}}',
  'heading.score': 'Visibilità',
  'heading.opportunities': 'Occasioni',
  'heading.now': 'adesso',
  'heading.hours': '{hours, plural, =1 {prossima ora} other {prossime # ore}}',
  'heading.nobodyLive': 'nessuno è in live',
  'heading.nobodyWasLive': 'nessuno era in live',
  'tag.simulated': 'Simulato',
  'tag.matching': 'altri in arrivo',
  'tag.oneChannel': 'un solo big',
  'age.minute': '{count} min fa',
  'age.hour': '{count} h fa',
  'age.day': '{count} gg fa',
  'fact.viewers': '<b>{figure}</b> {count, plural, one {spettatore} other {spettatori}}',
  'fact.streams': '<b>{figure}</b> live',
  'fact.onStreams': 'su <b>{figure}</b> live',
  'fact.withViewers': 'con <b>{figure}</b> {count, plural, one {spettatore} other {spettatori}}',
  'fact.spot': 'posto: <b>{position}</b>',
  'fact.standing': '<b>{position}</b>',
  'fact.wouldBe': 'sarebbe <b>{position}</b>',
  'fact.onlyStream': '<b>unica live</b>',
  'fact.perStream': '<b>{figure}</b> per live',
  'fact.peak': 'picco <b>{figure}</b>',
  'fact.scans': '<b>{figure}</b> {count, plural, one {controllo} other {controlli}}',
  'fact.liveShare': 'tempo in live <b>{share, number, percent}</b>',
  'confidence.low': 'affidabilità <b>bassa</b>',
  'confidence.medium': 'affidabilità <b>media</b>',
  'confidence.high': 'affidabilità <b>alta</b>',
  'unit.viewersWhenLive': 'spettatori in live',
  'unit.votes': '{count, plural, one {voto} other {voti}}',
  'tile.playing': 'In gioco ora',
  'tile.best': 'Scelta migliore',
  'tile.playingBest': 'In gioco la scelta migliore',
  'ballot.open': 'A cosa giochiamo?',
  'ballot.openHint': 'scrivi il numero',
  'ballot.winner': 'La chat ha scelto',
  'ballot.winnerTag': 'Vincitore',
  'ballot.tie': 'Pareggio',
  'ballot.tieHint': 'decide la classifica',
  'ballot.tieTag': 'La spunta',
  'ballot.noVotes': 'Nessun voto',
  'ballot.noVotesHint': 'votazione chiusa',
  'pulse.hint': 'scrivi <b>{word}</b>',
} satisfies Catalogue;
