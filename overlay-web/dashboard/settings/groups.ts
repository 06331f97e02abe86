// Every setting in plain words.
import { botLanguages, streamLanguages } from './languages.ts';
import { FILTERS, FOLDERS, STEAM } from './library-groups.ts';
import { timeZones } from './time-zones.ts';
import type { SettingGroup } from './wording.ts';

const RANKING: SettingGroup = {
  title: 'Ranking',
  settings: {
    RANKING_ORDER: {
      label: 'Rank games by',
      help: 'Chat and the overlay follow this too.',
      control: {
        oneOf: [
          ['outlook', 'The outlook for the next hours'],
          ['now', 'The score right now'],
        ],
      },
    },
    OUTLOOK_HOURS: { label: 'Hours to look ahead', help: 'How long you usually stream, 1 to 24.' },
    USUAL_VIEWERS: {
      label: 'Your usual viewers',
      help: 'Gives your place in each category. When empty, it is learned from your streams.',
    },
  },
};

export const LANGUAGE = {
  title: 'Language',
  settings: {
    BOT_LANGUAGE: {
      label: 'Bot language',
      help: 'For all that viewers read, in chat and on the overlay. The translations are model-written.',
      control: { pick: botLanguages },
    },
    STREAM_LANGUAGE: {
      label: 'Stream language',
      help: 'Games are ranked by the streams and viewers in this language alone. Fewer games get a rank, and each language has a history of its own.',
      control: { pick: streamLanguages },
    },
  },
} satisfies SettingGroup;

export const SCHEDULE: SettingGroup = {
  title: 'When you stream',
  settings: {
    STREAM_SCHEDULE: { label: 'Days and hours', help: 'Such as "Mon-Fri 19-22, Sat 14:30-18".' },
    TIME_ZONE: {
      label: 'Time zone',
      help: "This browser's is at the top of the list. Type a city to jump to it.",
      control: { pick: timeZones },
    },
  },
};

export const THRESHOLDS: SettingGroup = {
  title: 'What counts as an opportunity',
  settings: {
    OPPORTUNITY_MIN_SNAPSHOTS: { label: 'Scans needed', help: 'Fewer are too little evidence.' },
    OPPORTUNITY_MIN_LIVE_FRACTION: {
      label: 'Live at least this often',
      help: 'From 0 to 1: 0.1 is one scan in ten.',
    },
    OPPORTUNITY_MIN_PEAK_VIEWERS: {
      label: 'Peak of at least',
      help: 'Viewers that the category has had at once.',
    },
    OPPORTUNITY_MAX_VIEWERS_PER_STREAM: {
      label: 'Viewers a stream, at most',
      help: 'More means that a big channel brought its own audience.',
    },
  },
};

export const VOTE: SettingGroup = {
  title: 'Vote settings',
  settings: {
    VOTE_OPTIONS: { label: 'Games to choose from', help: 'The top 2 to 5 of the ranking.' },
    VOTE_SECONDS: { label: 'Length in seconds', help: 'From 5 to 1800.' },
  },
};

export const PULSE: SettingGroup = {
  title: 'Pulse settings',
  settings: {
    PULSE_WORD_FOR: { label: 'Word for', help: 'A message counts when it is just this.' },
    PULSE_WORD_AGAINST: { label: 'Word against', help: 'It must differ from the other word.' },
    PULSE_LABEL_FOR: { label: 'Label for', help: 'Shown on the left of the overlay.' },
    PULSE_LABEL_AGAINST: { label: 'Label against', help: 'Shown on the right.' },
    PULSE_WINDOW: {
      label: 'Seconds until a message fades',
      help: 'From 5 to 120, or 0 for never.',
    },
  },
};

export const SWITCHING: SettingGroup = {
  title: 'Switching your category',
  settings: {
    SWITCH_GAME: {
      label: 'Let bestgame change my category',
      help: 'Twitch asks you once to allow this.',
      control: 'toggle',
    },
    SWITCH_AFTER_VOTE: {
      label: 'Switch when a vote ends',
      help: 'To the winner, without asking you.',
      control: 'toggle',
    },
  },
};

export const TWITCH_APP: SettingGroup = {
  title: 'Twitch application',
  settings: {
    TWITCH_CLIENT_ID: { label: 'Client ID', help: "From your application's page at Twitch." },
    TWITCH_CLIENT_SECRET: {
      label: 'Client secret',
      help: 'Optional. Only an application of the type Confidential has one.',
    },
  },
};

const OBS: SettingGroup = {
  title: 'OBS',
  lead: 'Only needed when "Add to OBS" does not find your OBS, as with a portable one. In OBS, both are under Tools > WebSocket Server Settings > Show Connect Info.',
  settings: {
    OBS_WEBSOCKET_URL: { label: 'Server port', help: 'Such as 4455, or a whole address.' },
    OBS_WEBSOCKET_PASSWORD: { label: 'Server password' },
  },
};

const RUNNING: SettingGroup = {
  title: 'Scans and chat',
  settings: {
    COLLECTION_INTERVAL: { label: 'Seconds between scans', help: '900 is 15 minutes.' },
    HISTORY_RETENTION_DAYS: {
      label: 'Days of history to keep',
      help: "Also of My streams. 0 keeps all. Twitch's developer agreement has a 24-hour limit on storing its data; 1 stays within it, but weakens the outlook.",
    },
    CHAT_TRANSPORT: {
      label: 'Connection to chat',
      help: 'Change it only if chat does not connect.',
      control: {
        oneOf: [
          ['auto', 'Automatic'],
          ['eventsub', 'EventSub only'],
          ['irc', 'IRC only'],
        ],
      },
    },
  },
};

export const GROUPS: readonly SettingGroup[] = [
  RANKING,
  LANGUAGE,
  SCHEDULE,
  THRESHOLDS,
  VOTE,
  PULSE,
  SWITCHING,
  FILTERS,
  STEAM,
  FOLDERS,
  RUNNING,
  OBS,
  TWITCH_APP,
];
