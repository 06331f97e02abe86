// Russian, model-written. docs/languages.md says how to correct a message.
import type { Catalogue } from '../messages.ts';

export default {
  comma: ', ',
  'language.asl': 'американский жестовый',
  'language.other': 'другой',
  'game.scored': '{game} ({score}/100)',
  'game.oneChannel': '{game} (почти все у одного канала)',
  'game.scoredOneChannel': '{game} ({score}/100, почти все у одного канала)',
  position: '{place, number}-е из {total, number}',
  'position.unknown': 'пока неизвестно',

  'reason.first-screen.high': 'место на первом экране, и зрителей хватает на всех',
  'reason.first-screen.some': 'место на первом экране, и небольшим каналам достаются зрители',
  'reason.first-screen.low': 'место на первом экране, но у небольших каналов мало зрителей',
  'reason.first-screen.one-channel': 'место на первом экране, но почти все зрители у одного канала',
  'reason.short.high': 'стримов немного, и зрителей хватает на всех',
  'reason.short.some': 'стримов немного, и небольшим каналам достаются зрители',
  'reason.short.low': 'стримов немного, но у небольших каналов мало зрителей',
  'reason.short.one-channel': 'стримов немного, но почти все зрители у одного канала',
  'reason.crowded.high': 'стримов много, но зрителей хватает на всех',
  'reason.crowded.some': 'стримов много, но и небольшим каналам достаются зрители',
  'reason.crowded.low': 'стримов много, и у небольших каналов мало зрителей',
  'reason.crowded.one-channel': 'стримов много, и почти все зрители у одного канала',

  'reply.simulated': '[Симуляция]',
  'reply.tooLong': 'Ответ не влезает в чат.',
  'reply.scope': 'Считаем стримы на одном языке: {language}.',
  'reply.stale': '(Возраст данных: {age}.)',
  'reply.stillMatching': '(Ещё разбираю библиотеку, расклад может измениться.)',

  'vacancy.not-scanned': 'Ещё проверяю игры канала. Спроси чуть позже.',
  'vacancy.matching': 'Ещё ищу игры канала на Twitch. Спроси чуть позже.',
  'vacancy.filtered': 'После фильтра в библиотеке канала не из чего выбирать.',
  'vacancy.no-games': 'В списке канала пока нет игр.',
  'vacancy.unmeasured': 'Twitch ещё не отдал цифры по играм канала.',
  'vacancy.nobody-live': 'Игры канала сейчас никто не стримит.',
  'vacancy.nobodyLiveIn': 'Игры канала сейчас никто не стримит (язык: {language}).',
  'vacancy.no-stars': 'На этом канале выбирают только из избранных игр, а в избранном пусто.',
  'vacancy.no-star-live': 'Избранные игры канала сейчас никто не стримит.',
  'vacancy.try': 'Попробуй !{command}',
  'title.unknown': 'Такой игры в списке канала нет.',
  'title.notYet': 'Ещё ищу игры канала на Twitch, до этой очередь не дошла.',

  'best.alone': 'Лучше всего стримить {game} ({score}/100).',
  'best.tied': '{game} делит первое место среди игр для стрима ({score}/100).',
  'best.oneChannel':
    'Там {viewers, plural, one {# зритель} few {# зрителя} other {# зрителей}}, но большинство у одного канала.',
  'best.crowded': 'Там тесно: {streams, plural, one {# стрим} few {# стрима} other {# стримов}}.',
  'best.quiet':
    'Там тихо: {viewers, plural, one {# зритель} few {# зрителя} other {# зрителей}} на {streams, plural, one {# стрим} few {# стрима} other {# стримов}}.',
  'best.roomy':
    'Там {viewers, plural, one {# зритель} few {# зрителя} other {# зрителей}} и всего {streams, plural, one {# стрим} few {# стрима} other {# стримов}}.',
  'best.next': 'Следом идут: {games}.',
  'best.asGood': 'Почти не хуже: {games}.',
  'best.asGoodAndMore':
    'Почти не хуже: {games} и ещё {more, plural, one {# игра} few {# игры} other {# игр}}.',
  'rank.plain': '{game} на {rank, number}-м месте из {total, number} ({score}/100).',
  'rank.tied':
    '{game} на {rank, number}-м месте из {total, number} ({score}/100), лидеры идут почти вровень.',
  'rank.unmeasured': 'По {game} пока нет данных.',
  'rank.unstarred': '{game} вне рейтинга: здесь учитываются только избранные игры.',
  'rank.none': '{game} вне рейтинга: эту игру больше никто не стримит.',
  'rank.noneIn': '{game} вне рейтинга: эту игру больше никто не стримит (язык: {language}).',
  'rank.draws':
    'А когда стримят, приходит примерно {viewers, plural, one {# зритель} few {# зрителя} other {# зрителей}}.',

  'time.hour': '{time} ({score}/100)',
  'time.dayAndHour': '{day} {time} ({score}/100)',
  'time.hours': 'Лучшее время для {game}: {times}. Часовой пояс: {zone}.',
  'time.too-little': 'Лучшего времени для {game} пока нет: нужно понаблюдать несколько дней.',
  'time.never-live': 'Лучшего времени для {game} нет: в обычные часы эту игру почти не стримят.',
  'time.level': 'Для {game} все обычные часы стримов примерно одинаковы.',

  'opportunity.first':
    '{game} сейчас никто не стримит, а на стримы приходит примерно {viewers, plural, one {# зритель} few {# зрителя} other {# зрителей}}.',
  'opportunity.firstIn':
    '{game} сейчас никто не стримит (язык: {language}), а на стримы приходит примерно {viewers, plural, one {# зритель} few {# зрителя} other {# зрителей}}.',
  'opportunity.others': 'Тоже ждут стримера: {games}.',
  'opportunity.detail':
    '{game} (примерно {viewers, plural, one {# зритель} few {# зрителя} other {# зрителей}} в эфире, пик {peak, number}, в эфире {share, number, percent} времени).',
  'opportunity.learning':
    'Ещё выясняю, у каких игр есть зрители, но нет стримеров. Проверок: {done} из {needed}.',
  'opportunity.none':
    'Свободных ниш сейчас нет: все игры, на которые обычно идут зрители, уже стримят.',

  'rescan.done': 'Данные обновлены.',
  'rescan.tied': 'Данные обновлены. {game} делит первое место.',
  'rescan.newBest': 'Данные обновлены. Новый лидер: {game}.',
  'rescan.sameBest': 'Данные обновлены. Лидер прежний: {game}.',
  'rescan.new': '{game} врывается на {rank}-е место.',
  'rescan.up': '{game} поднимается на {rank}-е место.',
  'rescan.down': '{game} опускается на {rank}-е место.',
  'rescan.unchanged': 'В топе без изменений.',
  'rescan.unmeasured':
    '(Не удалось проверить {count, plural, one {# игру} few {# игры} other {# игр}}.)',
  'rescan.unread':
    '(Не удалось перечитать {count, plural, one {# библиотеку} few {# библиотеки} other {# библиотек}}.)',
  'rescan.failed': 'Обновить данные не вышло, рейтинг прежний.',
  'rescan.next':
    'Обновить снова можно через {seconds, plural, one {# секунду} few {# секунды} other {# секунд}}.',
  'rescan.wait':
    'Только что обновляли. Снова можно через {seconds, plural, one {# секунду} few {# секунды} other {# секунд}}.',

  'vote.usage': 'Укажи секунды, от {least} до {most}, либо end (завершить) или cancel (отменить).',
  'vote.opened':
    'Выбираем следующую игру! Пишите номер или название, у вас {seconds, plural, one {# секунда} few {# секунды} other {# секунд}}:',
  'vote.won':
    'Голосование закрыто: побеждает {game}, {won, plural, one {# голос} few {# голоса} other {# голосов}} из {total, number}!',
  'vote.tied':
    'Ничья, решает место в рейтинге: побеждает {game}, {won, plural, one {# голос} few {# голоса} other {# голосов}} из {total, number}.',
  'vote.noVotes': 'Голосование закрыто, никто не проголосовал.',
  'vote.cancelled': 'Голосование отменено.',

  'pulse.state':
    'Настрой чата: {labelFor} {inFavour}, {labelAgainst} {against}. Пишите {wordFor} или {wordAgainst}.',
  'pulse.reset': 'Шкала настроя сброшена.',
  'switch.done': 'Новая категория: {game}.',
  'switch.didYouMean': 'Может, имелось в виду: {games}',

  'refusal.tooFewGames': 'Для голосования нужны хотя бы две игры в рейтинге.',
  'refusal.tooFewStarred': 'Для голосования нужны хотя бы две избранные игры в рейтинге.',
  'refusal.voteOpen': 'Голосование уже идёт.',
  'refusal.noVote': 'Сейчас нет голосования.',
  'refusal.switchingOff': 'Смена категории выключена.',
  'refusal.notAllowed': 'У bestgame пока нет разрешения стримера менять категорию.',
  'refusal.noSuchGame': 'Нет игры, на которую можно переключиться.',
  'refusal.unclearTitle': 'Это не полное название одной игры, так что ничего не меняю.',
  'refusal.overBudget': 'Этот канал пока исчерпал свою долю запросов к Twitch.',
  'refusal.other': 'Не получилось. Причина записана в логе бота.',

  'heading.best': 'Что стримить',
  'heading.score': 'Шанс быть замеченным',
  'heading.opportunities': 'Ниши',
  'heading.now': 'сейчас',
  'heading.hours': 'на {hours, plural, one {# час} few {# часа} other {# часов}}',
  'heading.nobodyLive': 'никто не стримит',
  'heading.nobodyWasLive': 'никто не стримил',
  'tag.simulated': 'Симуляция',
  'tag.matching': 'будет ещё',
  'tag.oneChannel': 'один гигант',
  'age.minute': '{count} мин назад',
  'age.hour': '{count} ч назад',
  'age.day': '{count} дн. назад',
  'fact.viewers': '<b>{figure}</b> {count, plural, one {зритель} few {зрителя} other {зрителей}}',
  'fact.streams': '<b>{figure}</b> {count, plural, one {стрим} few {стрима} other {стримов}}',
  'fact.onStreams': 'на <b>{figure}</b> {count, plural, one {стрим} few {стрима} other {стримов}}',
  'fact.withViewers':
    '· <b>{figure}</b> {count, plural, one {зритель} few {зрителя} other {зрителей}}',
  'fact.spot': 'место: <b>{position}</b>',
  'fact.standing': '<b>{position}</b>',
  'fact.wouldBe': 'место было бы <b>{position}</b>',
  'fact.onlyStream': '<b>единственный стрим</b>',
  'fact.perStream': '<b>{figure}</b> на стрим',
  'fact.peak': 'пик <b>{figure}</b>',
  'fact.scans': '<b>{figure}</b> {count, plural, one {замер} few {замера} other {замеров}}',
  'fact.liveShare': 'в эфире <b>{share, number, percent}</b> времени',
  'confidence.low': '<b>низкая</b> точность',
  'confidence.medium': '<b>средняя</b> точность',
  'confidence.high': '<b>высокая</b> точность',
  'unit.viewersWhenLive': 'средний онлайн',
  'unit.votes': '{count, plural, one {голос} few {голоса} other {голосов}}',
  'tile.playing': 'Сейчас играем',
  'tile.best': 'Лучший выбор',
  'tile.playingBest': 'Играем в лучший выбор',
  'ballot.open': 'Во что играем?',
  'ballot.openHint': 'пишите номер',
  'ballot.winner': 'Чат выбрал',
  'ballot.winnerTag': 'Победа',
  'ballot.tie': 'Ничья',
  'ballot.tieHint': 'решает рейтинг',
  'ballot.tieTag': 'По рейтингу',
  'ballot.noVotes': 'Нет голосов',
  'ballot.noVotesHint': 'голосование закрыто',
  'pulse.hint': 'пиши <b>{word}</b>',
} satisfies Catalogue;
