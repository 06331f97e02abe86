// Tells the log what the collector and the chat are doing.
import type { Collector, ScanOutcome } from '../core/collector/collector.ts';
import type { Log } from '../core/log.ts';
import { messageOf } from '../core/problem.ts';
import { count } from '../core/words.ts';
import type { ChatLink } from '../twitch/chat/chat-link.ts';

function scanSummary({ report, after }: ScanOutcome & { kind: 'scanned' }): string {
  const best = after.ranking[0];
  return (
    `Measured ${count(report.measured, 'category', 'categories')} for ${count(report.games, 'game')}.` +
    (best ? ` Best pick: ${best.category.name}.` : '')
  );
}

export function narrate(log: Log, collector: Collector, chat: ChatLink): void {
  // A trouble is said when it begins, not at each try, and once though it stops both.
  const troubles: Record<'scan' | 'chat', string[]> = { scan: [], chat: [] };
  function report(part: keyof typeof troubles, messages: string[]): void {
    const known = Object.values(troubles).flat();
    for (const message of messages) if (!known.includes(message)) log.warn(message);
    troubles[part] = messages;
  }

  collector.lastOutcome.onChange((outcome) => {
    if (outcome?.kind === 'failed') report('scan', [messageOf(outcome.error)]);
    if (outcome?.kind !== 'scanned') return;
    report('scan', [...outcome.report.sourceTroubles, ...outcome.report.warnings]);
    log.info(scanSummary(outcome));
  });

  chat.state.onChange((link) => {
    if (link.state !== 'connected')
      return report('chat', link.problem === null ? [] : [link.problem]);
    report('chat', []);
    log.info(`Listening in the chat of ${link.channel}, answering as ${link.speaker}.`);
  });
}
