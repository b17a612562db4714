format: 1
keyboard:
  - "Stage Piano:Stage Piano MIDI 1 24:0"
  - pedals
midi-in:
  - Sequencer
midi-out:
  - "Module #2"
midi-api: alsa
audio: USB Audio
soundfont:
  - banks/gm.sf2
  - ~/piano.sf2
polyphony: 96
rate: 44100
model: e-96
sync: remote
latency: -12.5
split: F#3
fingering: single-finger
local: off
channel:
  - bass 15
  - upper1 7 out
  - acc6 off
receive:
  - program off
transmit:
  - clock off
  - program off bass
map:
  - cc:80 tempo 77
  - in:note:C#2@10 chord F#m7
