// Short files that lie around on a streamer's PC. The less a file holds, the harder it is to tell.

export const OTHER_FILES = {
  letter: 'Dear Sam,\n\nThanks for the lovely weekend by the sea.\n\nSee you soon,\nAlex',
  'letter with an address':
    'Pip Works Ltd\n12 Harbor Road\nMothton\n\nDear Sir or Madam,\n\nI am writing to cancel my subscription as of next month.\nPlease confirm this in writing.\n\nYours faithfully,\nA. Reader',
  'short note': 'Hi Sam,\nrunning late. Start without me!\nCheers,\nAlex',
  'German letter':
    'Liebe Anna,\n\nvielen Dank für das schöne Wochenende am Meer.\nWir sehen uns im Mai.\n\nViele Grüße\nMax',
  'Japanese letter':
    '山田様\n\nいつもお世話になっております。\n先日の件について、ご連絡いたしました。\n\nよろしくお願いいたします。\n佐藤',
  'Russian letter':
    'Привет, Аня!\n\nСпасибо тебе за прекрасные выходные у моря.\n\nДо встречи,\nМаксим',
  mail: 'From: Sam <sam@example.com>\nTo: Alex <alex@example.com>\nSubject: Friday\nDate: Fri, 2 Jan 2026 10:00:00 +0000\n\nAre we still on?\n\nSam',
  licence:
    'Pip Licence\n\nCopyright (c) 2026 Pip Works\n\nYou may copy this program and pass it on to anybody, so long as\nthis notice stays with it.\n\nTHE PROGRAM COMES AS IT IS, WITHOUT ANY PROMISE THAT IT WORKS,\nAND ITS MAKERS ARE NOT LIABLE FOR WHAT IT DOES.',
  readme:
    'Moth Mod 1.2\n============\n\nInstallation\nCopy the folder into your game directory.\n\nUninstalling\nDelete the folder again, and restart the game.\n\nCredits\nPip Works',
  'change log':
    '# Changes\n\n## 1.1.0\n\n- Fixed a crash on start\n- Added a dark theme for the menu\n- Removed the old launcher, which nobody used.\n\n## 1.0.0\n\n- First release',
  'rules of a chat':
    '1. Be kind to each other.\n2. No spoilers, please.\n3. Do not ask to be a moderator.',
  TOML: '# Settings\ntitle = "My stream"\n\n[owner]\nname = "Sam"\n\n[window]\nwidth = 800',
  'small TOML': '# Mod\n[general]\nenabled = true\n\n[client]\nscale = 2',
  'TOML with a list': 'members = [\n  "one",\n  "two",\n]\n\n[profile.release]\nlto = true',
  INI: '; Made by the game\n[Display]\nWidth=1920\n[Audio]\nMaster Volume=80',
  'game options': 'version:3465\nautoJump:false\nfov:0.5\nlang:en_us\nrenderDistance:12',
  'console settings':
    'bind "w" "+forward"\nsensitivity "1.5"\nfps_max 0\ncl_crosshairsize 2\nvolume 0.4',
  'internet shortcut':
    '[{000214A0-0000-0000-C000-000000000046}]\nProp3=19,0\n[InternetShortcut]\nURL=steam://rungameid/10',
  'registry export':
    'Windows Registry Editor Version 5.00\n\n[HKEY_CURRENT_USER\\Software\\Pip]\n"Volume"=dword:00000050\n"Player"="Sam"',
  hosts: '# Local names\n127.0.0.1 localhost\n::1 localhost\n192.168.1.20 capture-pc',
  requirements: 'requests>=2.31\nnumpy==1.26.4\npillow~=10.0\nflask',
  'ignore file': 'node_modules/\n*.log\ndist/\n.env\n.DS_Store',
  subtitles:
    '1\n00:00:01,000 --> 00:00:03,000\nHello there.\n\n2\n00:00:04,000 --> 00:00:06,000\nWho are you?\nA friend.',
  'web subtitles':
    'WEBVTT\n\n00:01.000 --> 00:03.000\nHello there\n\n00:04.000 --> 00:06.000\nGood Morning',
  lyrics:
    '[ar:The Moths]\n[ti:Lantern]\n[00:12.00]Down by the bay\n[00:17.20]All night\n[00:21.10]Oh oh',
  chapters: '0:00 Intro\n2:15 First Boss\n14:40 The Harbor\n1:02:10 Credits',
  playlist:
    '#EXTM3U\n#EXTINF:215,The Moths - Lantern\nLantern.mp3\n#EXTINF:180,The Moths - Bay\nBay.mp3',
  'cue sheet': 'FILE "Pip (USA).bin" BINARY\n  TRACK 01 MODE2/2352\n    INDEX 01 00:00:00',
  'OBS log':
    '10:00:01.123: CPU Name: Some CPU\n10:00:01.124: Physical Cores: 8\n10:00:02.001: Loaded scenes',
  'chat log': '[20:01] sam: hello\n[20:01] alex: hi all\n[20:02] sam: what are we playing',
  'IRC log': '<sam> hello\n<alex> hi all\n<sam> gg',
  'stack trace':
    'java.lang.NullPointerException\n\tat net.pip.Main.run(Main.java:10)\n\tat net.pip.Main.main(Main.java:4)',
  calendar:
    'BEGIN:VCALENDAR\nVERSION:2.0\nBEGIN:VEVENT\nSUMMARY:Stream\nDTSTART:20260102T190000Z\nEND:VEVENT\nEND:VCALENDAR',
  'address card': 'BEGIN:VCARD\nVERSION:3.0\nFN:Sam Reader\nTEL:+1 555 0100\nEND:VCARD',
  'batch file': '@echo off\ncd /d "%~dp0"\nstart obs64.exe\npause',
  PowerShell:
    '$games = Get-ChildItem D:\\Games\nforeach ($game in $games) {\n  Write-Host $game\n}',
  Python: 'import sys\n\ndef main():\n    print("hello")\n\nmain()',
  'style sheet': 'body {\n  margin: 0;\n  color: white;\n}',
  SQL: 'CREATE TABLE games (\n  id INTEGER,\n  name TEXT\n);\nSELECT * FROM games;',
  patch: '--- a/notes\n+++ b/notes\n@@ -1,2 +1,2 @@\n Pip\n-Zed\n+Tin',
  TeX: '\\documentclass{article}\n\\begin{document}\nHello\n\\end{document}',
  checksums: '0f3c9a7be21d4c55a0d1e2f3a4b5c6d7  setup\n1f3c9a7be21d4c55a0d1e2f3a4b5c6d7  data',
  receipt: 'Order 10293\nSubtotal: $19.99\nTax: $1.60\nTotal: $21.59\nThank you!',
  contacts:
    'Name,Email,Phone\nSam Reader,sam@example.com,555 0100\nAlex Reader,alex@example.com,555 0101',
};
