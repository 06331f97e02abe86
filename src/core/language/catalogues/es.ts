// Spanish, model-written. docs/languages.md says how to correct a message.
import type { Catalogue } from '../messages.ts';

export default {
  comma: ', ',
  'language.asl': 'lengua de signos americana',
  'language.other': 'otros idiomas',
  'game.scored': '{game} ({score}/100)',
  'game.oneChannel': '{game} (casi todo de un canal)',
  'game.scoredOneChannel': '{game} ({score}/100, casi todo de un canal)',
  position: '{place, number}.º de {total, number}',
  'position.unknown': 'aún no se sabe',

  'reason.first-screen.high': 'visible sin hacer scroll y público para todos',
  'reason.first-screen.some': 'visible sin hacer scroll y algo de público para canales pequeños',
  'reason.first-screen.low': 'visible sin hacer scroll, pero poco público para canales pequeños',
  'reason.first-screen.one-channel':
    'visible sin hacer scroll, pero un canal se lleva casi todo el público',
  'reason.short.high': 'poca competencia y público para todos',
  'reason.short.some': 'poca competencia y algo de público para canales pequeños',
  'reason.short.low': 'poca competencia, pero poco público para canales pequeños',
  'reason.short.one-channel': 'poca competencia, pero un canal se lleva casi todo el público',
  'reason.crowded.high': 'mucha competencia, pero hay público para todos',
  'reason.crowded.some': 'mucha competencia, pero algo de público para canales pequeños',
  'reason.crowded.low': 'mucha competencia y poco público para canales pequeños',
  'reason.crowded.one-channel': 'mucha competencia, y un canal se lleva casi todo el público',

  'reply.simulated': '[Simulado]',
  'reply.tooLong': 'La respuesta no cabe en el chat.',
  'reply.scope': 'Solo cuentan los directos en {language}.',
  'reply.stale': '(Datos de hace {age}.)',
  'reply.stillMatching': '(Sigo revisando la biblioteca, así que puede cambiar.)',

  'vacancy.not-scanned': 'Aún estoy mirando los juegos del canal. Pregunta otra vez en un rato.',
  'vacancy.matching':
    'Aún estoy buscando los juegos del canal en Twitch. Pregunta otra vez en un rato.',
  'vacancy.filtered': 'El filtro de la biblioteca no deja ningún juego para elegir.',
  'vacancy.no-games': 'Todavía no hay juegos en la lista del canal.',
  'vacancy.unmeasured': 'Twitch aún no me ha dado los datos de los juegos del canal.',
  'vacancy.nobody-live': 'Nadie está en directo con los juegos del canal.',
  'vacancy.nobodyLiveIn': 'Nadie está en directo en {language} con los juegos del canal.',
  'vacancy.no-stars': 'En este canal solo cuentan los juegos con estrella, y ninguno la tiene.',
  'vacancy.no-star-live': 'Nadie está en directo con los juegos con estrella del canal.',
  'vacancy.try': 'Prueba con !{command}',
  'title.unknown': 'No encuentro ese juego en la lista del canal.',
  'title.notYet': 'Sigo buscando los juegos del canal en Twitch y aún no he llegado a ese.',

  'best.alone': '{game} es la mejor opción para el directo ({score}/100).',
  'best.tied': '{game} empata como mejor opción para el directo ({score}/100).',
  'best.oneChannel':
    'Tiene {viewers, plural, one {# espectador} other {# espectadores}}, pero la mayoría en un solo canal.',
  'best.crowded': 'Está saturado: {streams, plural, one {# directo} other {# directos}}.',
  'best.quiet':
    'Está tranquilo: {viewers, plural, one {# espectador} other {# espectadores}} en {streams, plural, one {# directo} other {# directos}}.',
  'best.roomy':
    'Tiene {viewers, plural, one {# espectador} other {# espectadores}} y solo {streams, plural, one {# directo} other {# directos}}.',
  'best.next': 'Le siguen: {games}.',
  'best.asGood': 'Casi igual de bien: {games}.',
  'best.asGoodAndMore':
    'Casi igual de bien: {games} y {more, plural, one {# juego más} other {# juegos más}}.',
  'rank.plain': '{game} está en el puesto {rank, number} de {total, number} ({score}/100).',
  'rank.tied':
    '{game} está en el puesto {rank, number} de {total, number} ({score}/100), casi en empate en cabeza.',
  'rank.unmeasured': 'Aún no hay datos de {game}.',
  'rank.unstarred': '{game} no tiene puesto: aquí solo cuentan los juegos con estrella.',
  'rank.none': '{game} no tiene puesto: nadie más lo está transmitiendo.',
  'rank.noneIn': '{game} no tiene puesto: nadie más lo está transmitiendo en {language}.',
  'rank.draws':
    'Cuando alguien lo hace, atrae a cerca de {viewers, plural, one {# espectador} other {# espectadores}}.',

  'time.hour': '{time} ({score}/100)',
  'time.dayAndHour': '{day} {time} ({score}/100)',
  'time.hours': 'Las mejores horas para {game}: {times}. Zona horaria: {zone}.',
  'time.too-little': 'Aún no hay mejor hora para {game}: hay que seguirlo unos días.',
  'time.never-live':
    'No hay mejor hora para {game}: casi nunca tiene directos a las horas habituales.',
  'time.level': 'Para {game} da casi igual una hora habitual que otra.',

  'opportunity.first':
    'Nadie está con {game} ahora, y cuando hay directo atrae a cerca de {viewers, plural, one {# espectador} other {# espectadores}}.',
  'opportunity.firstIn':
    'Nadie está con {game} en {language} ahora, y cuando hay directo atrae a cerca de {viewers, plural, one {# espectador} other {# espectadores}}.',
  'opportunity.others': 'También esperan streamer: {games}.',
  'opportunity.detail':
    '{game} (cerca de {viewers, plural, one {# espectador} other {# espectadores}} en directo, pico de {peak, number}, en directo el {share, number, percent} del tiempo).',
  'opportunity.learning':
    'Aún estoy viendo qué juegos tienen público pero no streamer. Revisiones: {done} de {needed}.',
  'opportunity.none':
    'Ahora no hay huecos: todos los juegos que suelen atraer público ya tienen directo.',

  'rescan.done': 'Escaneo listo.',
  'rescan.tied': 'Escaneo listo. {game} empata en cabeza.',
  'rescan.newBest': 'Escaneo listo. {game} es ahora la mejor opción.',
  'rescan.sameBest': 'Escaneo listo. {game} sigue siendo la mejor opción.',
  'rescan.new': '{game} entra en el puesto {rank}.',
  'rescan.up': '{game} sube al puesto {rank}.',
  'rescan.down': '{game} baja al puesto {rank}.',
  'rescan.unchanged': 'Sin cambios arriba.',
  'rescan.unmeasured': '(Sin datos de {count, plural, one {# juego} other {# juegos}}.)',
  'rescan.unread':
    '(No pude volver a leer {count, plural, one {# biblioteca} other {# bibliotecas}}.)',
  'rescan.failed': 'El escaneo falló, así que el ranking sigue igual.',
  'rescan.next':
    'Se puede volver a escanear en {seconds, plural, one {# segundo} other {# segundos}}.',
  'rescan.wait':
    'Acabo de escanear. Se puede repetir en {seconds, plural, one {# segundo} other {# segundos}}.',

  'vote.usage': 'Pon los segundos, de {least} a {most}, o bien end (terminar) o cancel (cancelar).',
  'vote.opened':
    '¡Vota el próximo juego! Escribe su número o su nombre, tienes {seconds, plural, one {# segundo} other {# segundos}}:',
  'vote.won':
    'Votación cerrada: ¡gana {game} con {won, number} de {total, plural, one {# voto} other {# votos}}!',
  'vote.tied':
    'Empate, así que decide el ranking: gana {game} con {won, number} de {total, plural, one {# voto} other {# votos}}.',
  'vote.noVotes': 'Votación cerrada, nadie votó.',
  'vote.cancelled': 'Votación cancelada.',

  'pulse.state':
    'Pulso del chat: {labelFor} {inFavour}, {labelAgainst} {against}. Escribe {wordFor} o {wordAgainst}.',
  'pulse.reset': 'El pulso vuelve a cero.',
  'switch.done': 'La categoría ahora es {game}.',
  'switch.didYouMean': 'Quizá buscabas: {games}',

  'refusal.tooFewGames': 'Para votar hacen falta al menos dos juegos en el ranking.',
  'refusal.tooFewStarred': 'Para votar hacen falta al menos dos juegos con estrella en el ranking.',
  'refusal.voteOpen': 'Ya hay una votación abierta.',
  'refusal.noVote': 'No hay ninguna votación abierta.',
  'refusal.switchingOff': 'El cambio de categoría está desactivado.',
  'refusal.notAllowed': 'bestgame aún no tiene permiso para cambiar la categoría.',
  'refusal.noSuchGame': 'No hay ningún juego así al que cambiar.',
  'refusal.unclearTitle': 'Ese no es el nombre completo de un juego, así que no cambié nada.',
  'refusal.overBudget': 'Este canal ya agotó por ahora su cuota de consultas a Twitch.',
  'refusal.other': 'No funcionó. El motivo está en el registro del bot.',

  'heading.best': '{count, plural, =1 {Mejor juego} other {Mejores juegos}}',
  'heading.score': 'Visibilidad',
  'heading.opportunities': 'Huecos',
  'heading.now': 'ahora mismo',
  'heading.hours': '{hours, plural, =1 {próxima hora} other {próximas # h}}',
  'heading.nobodyLive': 'nadie en directo',
  'heading.nobodyWasLive': 'no había nadie',
  'tag.simulated': 'Simulado',
  'tag.matching': 'habrá más',
  'tag.oneChannel': 'un gigante',
  'age.minute': 'hace {count} min',
  'age.hour': 'hace {count} h',
  'age.day': 'hace {count, plural, one {# día} other {# días}}',
  'fact.viewers': '<b>{figure}</b> {count, plural, one {viewer} other {viewers}}',
  'fact.streams': '<b>{figure}</b> {count, plural, one {directo} other {directos}}',
  'fact.onStreams': 'en <b>{figure}</b> {count, plural, one {directo} other {directos}}',
  'fact.withViewers': 'con <b>{figure}</b> {count, plural, one {viewer} other {viewers}}',
  'fact.spot': 'puesto: <b>{position}</b>',
  'fact.standing': '<b>{position}</b>',
  'fact.wouldBe': 'sería <b>{position}</b>',
  'fact.onlyStream': '<b>único directo</b>',
  'fact.perStream': '<b>{figure}</b> por directo',
  'fact.peak': 'pico <b>{figure}</b>',
  'fact.scans': '<b>{figure}</b> {count, plural, one {muestra} other {muestras}}',
  'fact.liveShare': 'en directo el <b>{share, number, percent}</b>',
  'confidence.low': 'fiabilidad <b>baja</b>',
  'confidence.medium': 'fiabilidad <b>media</b>',
  'confidence.high': 'fiabilidad <b>alta</b>',
  'unit.viewersWhenLive': 'viewers en directo',
  'unit.votes': '{count, plural, one {voto} other {votos}}',
  'tile.playing': 'Jugando ahora',
  'tile.best': 'Mejor opción',
  'tile.playingBest': 'Jugando la mejor opción',
  'ballot.open': '¿A qué jugamos?',
  'ballot.openHint': 'escribe el número',
  'ballot.winner': 'El chat ha elegido',
  'ballot.winnerTag': 'Ganador',
  'ballot.tie': 'Empate',
  'ballot.tieHint': 'decide el ranking',
  'ballot.tieTag': 'Desempata',
  'ballot.noVotes': 'Sin votos',
  'ballot.noVotesHint': 'votación cerrada',
  'pulse.hint': 'pon <b>{word}</b>',
} satisfies Catalogue;
