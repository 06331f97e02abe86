// Portuguese (Brazil), model-written. docs/languages.md says how to correct a message.
import type { Catalogue } from '../messages.ts';

export default {
  comma: ', ',
  'language.asl': 'língua de sinais americana',
  'language.other': 'outros idiomas',
  'game.scored': '{game} ({score}/100)',
  'game.oneChannel': '{game} (quase tudo de um canal)',
  'game.scoredOneChannel': '{game} ({score}/100, quase tudo de um canal)',
  position: '{place, number}º de {total, number}',
  'position.unknown': 'ainda não se sabe',

  'reason.first-screen.high': 'lugar na primeira tela e público pra todo mundo',
  'reason.first-screen.some': 'lugar na primeira tela e algum público pra canais pequenos',
  'reason.first-screen.low': 'lugar na primeira tela, mas pouco público pra canais pequenos',
  'reason.first-screen.one-channel':
    'lugar na primeira tela, mas um canal leva quase todo o público',
  'reason.short.high': 'pouca concorrência e público pra todo mundo',
  'reason.short.some': 'pouca concorrência e algum público pra canais pequenos',
  'reason.short.low': 'pouca concorrência, mas pouco público pra canais pequenos',
  'reason.short.one-channel': 'pouca concorrência, mas um canal leva quase todo o público',
  'reason.crowded.high': 'muita concorrência, mas tem público pra todo mundo',
  'reason.crowded.some': 'muita concorrência, mas algum público pra canais pequenos',
  'reason.crowded.low': 'muita concorrência e pouco público pra canais pequenos',
  'reason.crowded.one-channel': 'muita concorrência, e um canal leva quase todo o público',

  'reply.simulated': '[Simulado]',
  'reply.tooLong': 'A resposta não cabe no chat.',
  'reply.scope': 'Só contam lives em {language}.',
  'reply.stale': '(Dados de {age} atrás.)',
  'reply.stillMatching': '(Ainda estou vendo a biblioteca, então pode mudar.)',

  'vacancy.not-scanned':
    'Ainda estou conferindo os jogos do canal. Pergunta de novo daqui a pouco.',
  'vacancy.matching':
    'Ainda estou procurando os jogos do canal na Twitch. Pergunta de novo daqui a pouco.',
  'vacancy.filtered': 'O filtro da biblioteca não deixou nenhum jogo pra escolher.',
  'vacancy.no-games': 'Ainda não tem nenhum jogo na lista do canal.',
  'vacancy.unmeasured': 'A Twitch ainda não me passou os números dos jogos do canal.',
  'vacancy.nobody-live': 'Ninguém está em live com os jogos do canal.',
  'vacancy.nobodyLiveIn': 'Ninguém está em live em {language} com os jogos do canal.',
  'vacancy.no-stars': 'Neste canal só valem os jogos favoritos, e ainda não tem nenhum.',
  'vacancy.no-star-live': 'Ninguém está em live com os jogos favoritos do canal.',
  'vacancy.try': 'Tenta !{command}',
  'title.unknown': 'Não achei esse jogo na lista do canal.',
  'title.notYet': 'Ainda estou procurando os jogos do canal na Twitch e não cheguei nesse.',

  'best.alone': '{game} é a melhor pedida pra live ({score}/100).',
  'best.tied': '{game} empata como melhor pedida pra live ({score}/100).',
  'best.oneChannel':
    'Tem {viewers, plural, one {# espectador} other {# espectadores}}, mas a maioria em um canal só.',
  'best.crowded': 'Está lotado: {streams, plural, one {# live} other {# lives}}.',
  'best.quiet':
    'Está parado: {viewers, plural, one {# espectador} other {# espectadores}} em {streams, plural, one {# live} other {# lives}}.',
  'best.roomy':
    'Tem {viewers, plural, one {# espectador} other {# espectadores}} e só {streams, plural, one {# live} other {# lives}}.',
  'best.next': 'Logo atrás: {games}.',
  'best.asGood': 'No mesmo nível: {games}.',
  'best.asGoodAndMore':
    'No mesmo nível: {games} e mais {more, plural, one {# jogo} other {# jogos}}.',
  'rank.plain': '{game} está em {rank, number}º de {total, number} ({score}/100).',
  'rank.tied':
    '{game} está em {rank, number}º de {total, number} ({score}/100), em empate técnico no topo.',
  'rank.unmeasured': 'Ainda não tem números de {game}.',
  'rank.unstarred': '{game} está fora do ranking: aqui só valem os jogos favoritos.',
  'rank.none': '{game} está fora do ranking: ninguém mais está em live com ele.',
  'rank.noneIn': '{game} está fora do ranking: ninguém mais está em live com ele em {language}.',
  'rank.draws':
    'Quando alguém abre live, junta cerca de {viewers, plural, one {# espectador} other {# espectadores}}.',

  'time.hour': '{time} ({score}/100)',
  'time.dayAndHour': '{day} {time} ({score}/100)',
  'time.hours': 'Os melhores horários pra {game}: {times}. Fuso: {zone}.',
  'time.too-little': 'Ainda não tem melhor horário pra {game}: preciso acompanhar por uns dias.',
  'time.never-live':
    'Não tem melhor horário pra {game}: quase não tem live nos horários de sempre.',
  'time.level': 'Pra {game}, os horários de sempre dão quase na mesma.',

  'opportunity.first':
    'Ninguém está em live com {game}, mas quando tem live junta cerca de {viewers, plural, one {# espectador} other {# espectadores}}.',
  'opportunity.firstIn':
    'Ninguém está em live com {game} em {language}, mas quando tem live junta cerca de {viewers, plural, one {# espectador} other {# espectadores}}.',
  'opportunity.others': 'Também esperando streamer: {games}.',
  'opportunity.detail':
    '{game} (cerca de {viewers, plural, one {# espectador} other {# espectadores}} ao vivo, pico de {peak, number}, ao vivo {share, number, percent} do tempo).',
  'opportunity.learning':
    'Ainda estou aprendendo quais jogos têm público e falta streamer. Checagens: {done} de {needed}.',
  'opportunity.none': 'Sem brecha agora: todo jogo que costuma ter público já tem live.',

  'rescan.done': 'Dados atualizados.',
  'rescan.tied': 'Dados atualizados. {game} empata no topo.',
  'rescan.newBest': 'Dados atualizados. {game} agora é a melhor pedida.',
  'rescan.sameBest': 'Dados atualizados. {game} continua sendo a melhor pedida.',
  'rescan.new': '{game} entrou em {rank}º.',
  'rescan.up': '{game} subiu pra {rank}º.',
  'rescan.down': '{game} caiu pra {rank}º.',
  'rescan.unchanged': 'Nada mudou no topo.',
  'rescan.unmeasured': '(Não deu pra medir {count, plural, one {# jogo} other {# jogos}}.)',
  'rescan.unread': '(Não deu pra reler {count, plural, one {# biblioteca} other {# bibliotecas}}.)',
  'rescan.failed': 'A atualização falhou, então o ranking continua igual.',
  'rescan.next':
    'Dá pra atualizar de novo em {seconds, plural, one {# segundo} other {# segundos}}.',
  'rescan.wait':
    'Acabei de atualizar. Dá pra repetir em {seconds, plural, one {# segundo} other {# segundos}}.',

  'vote.usage':
    'Diga os segundos, de {least} a {most}, ou então end (encerrar) ou cancel (cancelar).',
  'vote.opened':
    'Vote no próximo jogo! Mande o número ou o nome em até {seconds, plural, one {# segundo} other {# segundos}}:',
  'vote.won':
    'Votação encerrada: {game} ganhou com {won, number} de {total, plural, one {# voto} other {# votos}}!',
  'vote.tied':
    'Deu empate, então vale o ranking: {game} ganhou com {won, number} de {total, plural, one {# voto} other {# votos}}.',
  'vote.noVotes': 'Votação encerrada, ninguém votou.',
  'vote.cancelled': 'Votação cancelada.',

  'pulse.state':
    'Termômetro do chat: {labelFor} {inFavour}, {labelAgainst} {against}. Mande {wordFor} ou {wordAgainst}.',
  'pulse.reset': 'Termômetro zerado.',
  'switch.done': 'A categoria agora é {game}.',
  'switch.didYouMean': 'Você quis dizer: {games}',

  'refusal.tooFewGames': 'Pra votar, precisa de pelo menos dois jogos no ranking.',
  'refusal.tooFewStarred': 'Pra votar, precisa de pelo menos dois jogos favoritos no ranking.',
  'refusal.voteOpen': 'Já tem uma votação aberta.',
  'refusal.noVote': 'Não tem votação aberta.',
  'refusal.switchingOff': 'A troca de categoria está desligada.',
  'refusal.notAllowed': 'O bestgame ainda não tem permissão pra trocar a categoria.',
  'refusal.noSuchGame': 'Não tem esse jogo pra trocar.',
  'refusal.unclearTitle': 'Esse não é o nome completo de um jogo, então não mudei nada.',
  'refusal.overBudget': 'Este canal já usou a cota de consultas à Twitch por enquanto.',
  'refusal.other': 'Não deu certo. O motivo está no log do bot.',

  'heading.best': '{count, plural, =1 {Melhor jogo} other {Melhores jogos}}',
  'heading.score': 'Nota de visibilidade',
  'heading.opportunities': 'Brechas',
  'heading.now': 'agora',
  'heading.hours': '{hours, plural, =1 {próxima hora} other {próximas # h}}',
  'heading.nobodyLive': 'ninguém ao vivo',
  'heading.nobodyWasLive': 'não tinha ninguém',
  'tag.simulated': 'Simulado',
  'tag.matching': 'vem mais',
  'tag.oneChannel': 'um canal grande',
  'age.minute': 'há {count} min',
  'age.hour': 'há {count} h',
  'age.day': 'há {count, plural, one {# dia} other {# dias}}',
  'fact.viewers': '<b>{figure}</b> {count, plural, =0 {viewers} one {viewer} other {viewers}}',
  'fact.streams': '<b>{figure}</b> {count, plural, =0 {lives} one {live} other {lives}}',
  'fact.onStreams': 'em <b>{figure}</b> {count, plural, =0 {lives} one {live} other {lives}}',
  'fact.withViewers':
    'com <b>{figure}</b> {count, plural, =0 {viewers} one {viewer} other {viewers}}',
  'fact.spot': 'posição: <b>{position}</b>',
  'fact.standing': '<b>{position}</b>',
  'fact.wouldBe': 'ficaria em <b>{position}</b>',
  'fact.onlyStream': '<b>única live</b>',
  'fact.perStream': '<b>{figure}</b> por live',
  'fact.peak': 'pico <b>{figure}</b>',
  'fact.scans': '<b>{figure}</b> {count, plural, =0 {amostras} one {amostra} other {amostras}}',
  'fact.liveShare': 'ao vivo <b>{share, number, percent}</b> do tempo',
  'confidence.low': 'confiança <b>baixa</b>',
  'confidence.medium': 'confiança <b>média</b>',
  'confidence.high': 'confiança <b>alta</b>',
  'unit.viewersWhenLive': 'viewers ao vivo',
  'unit.votes': '{count, plural, =0 {votos} one {voto} other {votos}}',
  'tile.playing': 'Jogando agora',
  'tile.best': 'Melhor pedida',
  'tile.playingBest': 'Jogando a melhor pedida',
  'ballot.open': 'Qual o próximo?',
  'ballot.openHint': 'mande o número',
  'ballot.winner': 'O chat escolheu',
  'ballot.winnerTag': 'Vencedor',
  'ballot.tie': 'Deu empate',
  'ballot.tieHint': 'vale o ranking',
  'ballot.tieTag': 'Desempatou',
  'ballot.noVotes': 'Sem votos',
  'ballot.noVotesHint': 'votação encerrada',
  'pulse.hint': 'mande <b>{word}</b>',
} satisfies Catalogue;
