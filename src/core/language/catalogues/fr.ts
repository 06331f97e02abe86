// French, model-written. docs/languages.md says how to correct a message.
import type { Catalogue } from '../messages.ts';

export default {
  comma: ', ',
  'language.asl': 'langue des signes américaine',
  'language.other': 'd’autres langues',
  'game.scored': '{game} ({score}/100)',
  'game.oneChannel': '{game} (surtout une chaîne)',
  'game.scoredOneChannel': '{game} ({score}/100, surtout une chaîne)',
  position: '{place, selectordinal, one {#er} other {#e}} sur {total, number}',
  'position.unknown': 'pas encore connue',

  'reason.first-screen.high': 'visible sans scroller, et du public pour tout le monde',
  'reason.first-screen.some': 'visible sans scroller, et un peu de public pour les petits streams',
  'reason.first-screen.low': 'visible sans scroller, mais peu de public pour les petits streams',
  'reason.first-screen.one-channel':
    'visible sans scroller, mais une chaîne capte presque tout le public',
  'reason.short.high': 'peu de concurrence, et du public pour tout le monde',
  'reason.short.some': 'peu de concurrence, et un peu de public pour les petits streams',
  'reason.short.low': 'peu de concurrence, mais peu de public pour les petits streams',
  'reason.short.one-channel': 'peu de concurrence, mais une chaîne capte presque tout le public',
  'reason.crowded.high': 'beaucoup de concurrence, mais du public pour tout le monde',
  'reason.crowded.some': 'beaucoup de concurrence, mais un peu de public pour les petits streams',
  'reason.crowded.low': 'beaucoup de concurrence, et peu de public pour les petits streams',
  'reason.crowded.one-channel':
    'beaucoup de concurrence, et une chaîne capte presque tout le public',

  'reply.simulated': '[Simulation]',
  'reply.tooLong': 'La réponse est trop longue pour le chat.',
  'reply.scope': 'Seuls les streams en {language} comptent.',
  'reply.stale': '(Chiffres d’il y a {age}.)',
  'reply.stillMatching': '(Je parcours encore la bibliothèque, ça peut changer.)',

  'vacancy.not-scanned': 'Je regarde encore les jeux de la chaîne. Redemande dans un instant.',
  'vacancy.matching':
    'Je cherche encore les jeux de la chaîne sur Twitch. Redemande dans un instant.',
  'vacancy.filtered': 'Le filtre de la bibliothèque ne laisse aucun jeu à choisir.',
  'vacancy.no-games': 'Il n’y a pas encore de jeu dans la liste de la chaîne.',
  'vacancy.unmeasured': 'Twitch ne m’a pas encore donné les chiffres des jeux de la chaîne.',
  'vacancy.nobody-live': 'Personne ne streame les jeux de la chaîne en ce moment.',
  'vacancy.nobodyLiveIn': 'Personne ne streame les jeux de la chaîne en {language}.',
  'vacancy.no-stars': 'Seuls les jeux favoris comptent sur cette chaîne, et il n’y en a aucun.',
  'vacancy.no-star-live': 'Personne ne streame les jeux favoris de la chaîne en ce moment.',
  'vacancy.try': 'Essaie !{command}',
  'title.unknown': 'Je ne trouve pas ce jeu dans la liste de la chaîne.',
  'title.notYet':
    'Je cherche encore les jeux de la chaîne sur Twitch, je n’en suis pas encore à celui-là.',

  'best.alone': 'Le meilleur jeu à streamer, c’est {game} ({score}/100).',
  'best.tied': '{game} est en tête ex æquo des jeux à streamer ({score}/100).',
  'best.oneChannel':
    '{viewers, plural, one {# viewer} other {# viewers}}, mais la plupart sur une seule chaîne.',
  'best.crowded': 'Il y a du monde : {streams, plural, one {# stream} other {# streams}}.',
  'best.quiet':
    'C’est calme : {viewers, plural, one {# viewer} other {# viewers}} pour {streams, plural, one {# stream} other {# streams}}.',
  'best.roomy':
    '{viewers, plural, one {# viewer} other {# viewers}} pour seulement {streams, plural, one {# stream} other {# streams}}.',
  'best.next': 'Juste derrière : {games}.',
  'best.asGood': 'À peu près aussi bien : {games}.',
  'best.asGoodAndMore':
    'À peu près aussi bien : {games} et {more, plural, one {# autre jeu} other {# autres jeux}}.',
  'rank.plain':
    '{game} est n° {rank, number} sur {total, number} des jeux à streamer ({score}/100).',
  'rank.tied':
    '{game} est n° {rank, number} sur {total, number} des jeux à streamer ({score}/100), au coude à coude en tête.',
  'rank.unmeasured': 'Pas encore de chiffres pour {game}.',
  'rank.unstarred': '{game} n’est pas classé : seuls les jeux favoris de la chaîne le sont.',
  'rank.none': '{game} n’est pas classé : personne d’autre ne le streame.',
  'rank.noneIn': '{game} n’est pas classé : personne d’autre ne le streame en {language}.',
  'rank.draws':
    'Quand quelqu’un s’y met, il attire environ {viewers, plural, one {# viewer} other {# viewers}}.',

  'time.hour': '{time} ({score}/100)',
  'time.dayAndHour': '{day} {time} ({score}/100)',
  'time.hours': 'Les meilleurs créneaux pour {game} : {times}. Fuseau horaire : {zone}.',
  'time.too-little':
    'Pas encore de meilleur créneau pour {game} : il faut l’observer quelques jours.',
  'time.never-live':
    'Pas de meilleur créneau pour {game} : il est rarement streamé aux heures habituelles.',
  'time.level': 'Pour {game}, tous les créneaux habituels se valent à peu près.',

  'opportunity.first':
    'Personne ne streame {game}, alors qu’il attire environ {viewers, plural, one {# viewer} other {# viewers}} quand il est en live.',
  'opportunity.firstIn':
    'Personne ne streame {game} en {language}, alors qu’il attire environ {viewers, plural, one {# viewer} other {# viewers}} quand il est en live.',
  'opportunity.others': 'La place est libre aussi sur : {games}.',
  'opportunity.detail':
    '{game} (environ {viewers, plural, one {# viewer} other {# viewers}} en live, pic à {peak, number}, en live {share, number, percent} du temps).',
  'opportunity.learning':
    'J’apprends encore quels jeux ont du public mais pas de streamer. Relevés : {done} sur {needed}.',
  'opportunity.none':
    'Pas de bon plan pour l’instant : tous les jeux qui attirent du monde sont déjà streamés.',

  'rescan.done': 'Scan terminé.',
  'rescan.tied': 'Scan terminé. {game} est en tête ex æquo.',
  'rescan.newBest': 'Scan terminé. {game} prend la tête.',
  'rescan.sameBest': 'Scan terminé. {game} reste en tête.',
  'rescan.new': '{game} entre au n° {rank}.',
  'rescan.up': '{game} monte au n° {rank}.',
  'rescan.down': '{game} descend au n° {rank}.',
  'rescan.unchanged': 'Rien ne bouge en tête.',
  'rescan.unmeasured': '(Pas de chiffres pour {count, plural, one {# jeu} other {# jeux}}.)',
  'rescan.unread':
    '(Impossible de relire {count, plural, one {# bibliothèque} other {# bibliothèques}}.)',
  'rescan.failed': 'Le scan a échoué, le classement ne change pas.',
  'rescan.next':
    'Le prochain scan est possible dans {seconds, plural, one {# seconde} other {# secondes}}.',
  'rescan.wait':
    'Un scan vient d’avoir lieu. Le prochain est possible dans {seconds, plural, one {# seconde} other {# secondes}}.',

  'vote.usage':
    'Indique les secondes, de {least} à {most}, ou bien end (terminer) ou cancel (annuler).',
  'vote.opened':
    'Votez pour le prochain jeu ! Tapez son numéro ou son nom, vous avez {seconds, plural, one {# seconde} other {# secondes}} :',
  'vote.won': 'Le vote est terminé : {game} gagne avec {won, number} voix sur {total, number} !',
  'vote.tied':
    'Égalité, le classement tranche : {game} gagne avec {won, number} voix sur {total, number}.',
  'vote.noVotes': 'Le vote est terminé, personne n’a voté.',
  'vote.cancelled': 'Le vote est annulé.',

  'pulse.state':
    'Avis du chat : {labelFor} {inFavour}, {labelAgainst} {against}. Tapez {wordFor} ou {wordAgainst}.',
  'pulse.reset': 'La jauge est remise à zéro.',
  'switch.done': 'La catégorie est maintenant {game}.',
  'switch.didYouMean': 'Tu voulais dire : {games}',

  'refusal.tooFewGames': 'Il faut au moins deux jeux classés pour un vote.',
  'refusal.tooFewStarred': 'Il faut au moins deux jeux favoris classés pour un vote.',
  'refusal.voteOpen': 'Un vote est déjà en cours.',
  'refusal.noVote': 'Aucun vote n’est en cours.',
  'refusal.switchingOff': 'Le changement de catégorie est désactivé.',
  'refusal.notAllowed': 'bestgame n’a pas encore l’autorisation de changer la catégorie.',
  'refusal.noSuchGame': 'Il n’y a pas de jeu vers lequel basculer.',
  'refusal.unclearTitle': 'Ce n’est pas le nom complet d’un jeu, donc rien n’a changé.',
  'refusal.overBudget': 'Cette chaîne a épuisé sa part de requêtes à Twitch pour le moment.',
  'refusal.other': 'Ça n’a pas marché. La raison est dans le journal du bot.',

  'heading.best': '{count, plural, =1 {Jeu} other {Jeux}} à streamer',
  'heading.score': 'Score de visibilité',
  'heading.opportunities': 'Bons plans',
  'heading.now': 'en ce moment',
  'heading.hours': 'd’ici {hours} h',
  'heading.nobodyLive': 'personne en live',
  'heading.nobodyWasLive': 'aucun live relevé',
  'tag.simulated': 'Simulation',
  'tag.matching': 'à suivre',
  'tag.oneChannel': 'un gros stream',
  'age.minute': 'il y a {count} min',
  'age.hour': 'il y a {count} h',
  'age.day': 'il y a {count} j',
  'fact.viewers': '<b>{figure}</b> {count, plural, one {viewer} other {viewers}}',
  'fact.streams': '<b>{figure}</b> {count, plural, one {stream} other {streams}}',
  'fact.onStreams': 'pour <b>{figure}</b> {count, plural, one {stream} other {streams}}',
  'fact.withViewers': 'avec <b>{figure}</b> {count, plural, one {viewer} other {viewers}}',
  'fact.spot': 'place : <b>{position}</b>',
  'fact.standing': '<b>{position}</b>',
  'fact.wouldBe': 'serait <b>{position}</b>',
  'fact.onlyStream': '<b>seul stream</b>',
  'fact.perStream': '<b>{figure}</b> par stream',
  'fact.peak': 'pic <b>{figure}</b>',
  'fact.scans': '<b>{figure}</b> {count, plural, one {relevé} other {relevés}}',
  'fact.liveShare': 'en live <b>{share, number, percent}</b> du temps',
  'confidence.low': 'fiabilité <b>faible</b>',
  'confidence.medium': 'fiabilité <b>moyenne</b>',
  'confidence.high': 'fiabilité <b>élevée</b>',
  'unit.viewersWhenLive': 'viewers en live',
  'unit.votes': 'voix',
  'tile.playing': 'En cours',
  'tile.best': 'Meilleur choix',
  'tile.playingBest': 'On joue au meilleur choix',
  'ballot.open': 'On joue à quoi ?',
  'ballot.openHint': 'tapez le numéro',
  'ballot.winner': 'Le chat a choisi',
  'ballot.winnerTag': 'Gagnant',
  'ballot.tie': 'Égalité',
  'ballot.tieHint': 'le classement tranche',
  'ballot.tieTag': 'L’emporte',
  'ballot.noVotes': 'Aucun vote',
  'ballot.noVotesHint': 'le vote est terminé',
  'pulse.hint': 'tape <b>{word}</b>',
} satisfies Catalogue;
