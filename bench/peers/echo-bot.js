// The least that a twurple bot can do: answer one command with a fixed text.
import { ApiClient } from '@twurple/api';
import { StaticAuthProvider } from '@twurple/auth';
import { EventSubWsListener } from '@twurple/eventsub-ws';

const [clientId, token, userId] = process.argv.slice(2);
const apiClient = new ApiClient({ authProvider: new StaticAuthProvider(clientId, token) });
const listener = new EventSubWsListener({ apiClient });
let replies = 0;

listener.onSubscriptionCreateSuccess(() => console.log('Listening in the chat'));
listener.onChannelChatMessage(userId, userId, ({ messageText, messageId }) => {
  if (messageText !== '!bestgame') return;
  void apiClient.chat.sendChatMessage(userId, `Reply ${++replies}`, {
    replyParentMessageId: messageId,
  });
});
listener.start();
