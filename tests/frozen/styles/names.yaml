# Every name of a drum, a kit and a sound.
sections:
  main-a:
    bass: 1 . . .
  intro-a:
    drums:
      events: |
        1:1:0 high-q 80 24
        1:1:48 slap 80 24
        1:1:96 scratch-push 80 24
        1:1:144 scratch-pull 80 24
        1:1:192 sticks 80 24
        1:1:240 square-click 80 24
        1:1:288 metronome-click 80 24
        1:1:336 metronome-bell 80 24
        1:1:384 kick2 80 24
        1:1:432 acoustic-bass-drum 80 24
        1:1:480 kick 80 24
        1:1:528 bass-drum-1 80 24
        1:1:576 bass-drum 80 24
        1:1:624 rim 80 24
        1:1:672 side-stick 80 24
        1:1:720 snare 80 24
        1:1:768 acoustic-snare 80 24
        1:1:816 brush-tap 80 24
        1:1:864 clap 80 24
        1:1:912 hand-clap 80 24
        1:1:960 brush-slap 80 24
        1:1:1008 snare2 80 24
        1:1:1056 electric-snare 80 24
        1:1:1104 brush-swirl 80 24
        1:1:1152 tom6 80 24
        1:1:1200 low-floor-tom 80 24
        1:1:1248 hat 80 24
        1:1:1296 closed-hi-hat 80 24
        1:1:1344 hi-hat 80 24
        1:1:1392 closed-hat 80 24
        1:1:1440 tom5 80 24
        1:1:1488 high-floor-tom 80 24
        1:1:1536 floor-tom 80 24
        1:1:1584 pedal-hat 80 24
        1:1:1632 pedal-hi-hat 80 24
        1:1:1680 tom4 80 24
        1:1:1728 low-tom 80 24
        1:1:1776 open-hat 80 24
        1:1:1824 open-hi-hat 80 24
        1:1:1872 tom3 80 24
        1:2:0 low-mid-tom 80 24
        1:2:48 mid-tom 80 24
        1:2:96 tom2 80 24
        1:2:144 hi-mid-tom 80 24
        1:2:192 crash 80 24
        1:2:240 crash-cymbal-1 80 24
        1:2:288 tom1 80 24
        1:2:336 high-tom 80 24
        1:2:384 ride 80 24
        1:2:432 ride-cymbal-1 80 24
        1:2:480 china 80 24
        1:2:528 chinese-cymbal 80 24
        1:2:576 ride-bell 80 24
        1:2:624 tambourine 80 24
        1:2:672 splash 80 24
        1:2:720 splash-cymbal 80 24
        1:2:768 cowbell 80 24
        1:2:816 crash2 80 24
        1:2:864 crash-cymbal-2 80 24
        1:2:912 vibraslap 80 24
        1:2:960 ride2 80 24
        1:2:1008 ride-cymbal-2 80 24
        1:2:1056 high-bongo 80 24
        1:2:1104 low-bongo 80 24
        1:2:1152 mute-conga 80 24
        1:2:1200 mute-hi-conga 80 24
        1:2:1248 high-conga 80 24
        1:2:1296 open-hi-conga 80 24
        1:2:1344 low-conga 80 24
        1:2:1392 high-timbale 80 24
        1:2:1440 low-timbale 80 24
        1:2:1488 high-agogo 80 24
        1:2:1536 low-agogo 80 24
        1:2:1584 cabasa 80 24
        1:2:1632 maracas 80 24
        1:2:1680 short-whistle 80 24
        1:2:1728 long-whistle 80 24
        1:2:1776 short-guiro 80 24
        1:2:1824 long-guiro 80 24
        1:2:1872 claves 80 24
        1:3:0 high-block 80 24
        1:3:48 hi-wood-block 80 24
        1:3:96 low-block 80 24
        1:3:144 low-wood-block 80 24
        1:3:192 mute-cuica 80 24
        1:3:240 open-cuica 80 24
        1:3:288 mute-triangle 80 24
        1:3:336 triangle 80 24
        1:3:384 open-triangle 80 24
        1:3:432 shaker 80 24
        1:3:480 jingle-bell 80 24
        1:3:528 bell-tree 80 24
        1:3:576 castanets 80 24
        1:3:624 mute-surdo 80 24
        1:3:672 open-surdo 80 24
    acc1:
      events: |
        1:1 60 80 24
        1:1:16 sound Acoustic Grand Piano
        1:1:32 sound Piano 1
        1:1:48 sound Piano
        1:1:64 sound Grand Piano
        1:1:80 sound Bright Acoustic Piano
        1:1:96 sound Piano 2
        1:1:112 sound Electric Grand Piano
        1:1:128 sound Piano 3
        1:1:144 sound Honky-tonk Piano
        1:1:160 sound Honky-tonk
        1:1:176 sound Electric Piano 1
        1:1:192 sound E.Piano 1
        1:1:208 sound GS E.Piano1
        1:1:224 sound Electric Piano
        1:1:240 sound Electric Piano 2
        1:1:256 sound E.Piano 2
        1:1:272 sound GS E.Piano2
        1:1:288 sound Harpsichord
        1:1:304 sound Clavinet
        1:1:320 sound Clav.
        1:1:336 sound Clavi
        1:1:352 sound Celesta
        1:1:368 sound Glockenspiel
        1:1:384 sound Music Box
        1:1:400 sound GS Music Box
        1:1:416 sound Vibraphone
        1:1:432 sound GS Vibe
        1:1:448 sound Marimba
        1:1:464 sound GS Marimba
        1:1:480 sound Xylophone
        1:1:496 sound Tubular Bells
        1:1:512 sound Tubular-bell
        1:1:528 sound Dulcimer
        1:1:544 sound GS Santur
        1:1:560 sound Santur
        1:1:576 sound Drawbar Organ
        1:1:592 sound Organ 1
        1:1:608 sound Organ
        1:1:624 sound Percussive Organ
        1:1:640 sound Organ 2
        1:1:656 sound Rock Organ
        1:1:672 sound Organ 3
        1:1:688 sound Rock Organ 2
        1:1:704 sound Church Organ
        1:1:720 sound Church Org.1
        1:1:736 sound Reed Organ
        1:1:752 sound Accordion
        1:1:768 sound Accordion Fr
        1:1:784 sound Harmonica
        1:1:800 sound GS Harmonica
        1:1:816 sound Tango Accordion
        1:1:832 sound Bandoneon
        1:1:848 sound Acoustic Guitar (nylon)
        1:1:864 sound Nylon-str.Gt
        1:1:880 sound GS Nylon Gt.
        1:1:896 sound Nylon Guitar
        1:1:912 sound Acoustic Guitar (steel)
        1:1:928 sound Steel-str.Gt
        1:1:944 sound Steel Guitar
        1:1:960 sound Electric Guitar (jazz)
        1:1:976 sound Jazz Gt.
        1:1:992 sound Jazz Guitar
        1:1:1008 sound Electric Guitar (clean)
        1:1:1024 sound Clean Gt.
        1:1:1040 sound Clean Guitar
        1:1:1056 sound Electric Guitar (muted)
        1:1:1072 sound Muted Gt.
        1:1:1088 sound Muted Guitar
        1:1:1104 sound Overdriven Guitar
        1:1:1120 sound Overdrive Gt
        1:1:1136 sound Overdrive Guitar
        1:1:1152 sound Distortion Guitar
        1:1:1168 sound DistortionGt
        1:1:1184 sound GS Dist.Gt
        1:1:1200 sound Guitar Harmonics
        1:1:1216 sound Gt.Harmonics
        1:1:1232 sound Acoustic Bass
        1:1:1248 sound Acoustic Bs.
        1:1:1264 sound GS Ac.Bass
        1:1:1280 sound Upright Bass
        1:1:1296 sound Electric Bass (finger)
        1:1:1312 sound Fingered Bs.
        1:1:1328 sound GS Fing.Bass
        1:1:1344 sound Fingered Bass
        1:1:1360 sound Finger Bass
        1:1:1376 sound Electric Bass (pick)
        1:1:1392 sound Picked Bs.
        1:1:1408 sound GS Picked Bs
        1:1:1424 sound Picked Bass
        1:1:1440 sound Fretless Bass
        1:1:1456 sound Fretless Bs.
        1:1:1472 sound Slap Bass 1
        1:1:1488 sound Slap Bass 2
        1:1:1504 sound Synth Bass 1
        1:1:1520 sound Synth Bass 2
        1:1:1536 sound Violin
        1:1:1552 sound GS Violin
        1:1:1568 sound Viola
        1:1:1584 sound Cello
        1:1:1600 sound GS Cello
        1:1:1616 sound Contrabass
        1:1:1632 sound Tremolo Strings
        1:1:1648 sound Tremolo Str
        1:1:1664 sound Pizzicato Strings
        1:1:1680 sound PizzicatoStr
        1:1:1696 sound Orchestral Harp
        1:1:1712 sound GS Harp
        1:1:1728 sound Harp
        1:1:1744 sound Timpani
        1:1:1760 sound String Ensemble 1
        1:1:1776 sound Strings
        1:1:1792 sound GS Strings
        1:1:1808 sound String Ensemble 2
        1:1:1824 sound Slow Strings
        1:1:1840 sound GS Sl.Str
        1:1:1856 sound Synth Strings 1
        1:1:1872 sound Syn.Strings1
        1:1:1888 sound Syn.Strngs1
        1:1:1904 sound Synth Strings
        1:2:0 sound Synth Strings 2
        1:2:16 sound Syn.Strings2
        1:2:32 sound Syn.Strngs2
        1:2:48 sound Choir Aahs
        1:2:64 sound Choir
        1:2:80 sound Voice Oohs
        1:2:96 sound Pop Voice
        1:2:112 sound Synth Choir
        1:2:128 sound SynVox
        1:2:144 sound Synth Voice
        1:2:160 sound Orchestra Hit
        1:2:176 sound Trumpet
        1:2:192 sound GS Trumpet
        1:2:208 sound Trombone
        1:2:224 sound GS Trombone
        1:2:240 sound Tuba
        1:2:256 sound Muted Trumpet
        1:2:272 sound French Horn
        1:2:288 sound Brass Section
        1:2:304 sound Brass 1
        1:2:320 sound Brass
        1:2:336 sound Synth Brass 1
        1:2:352 sound Synth Brass 2
        1:2:368 sound Soprano Sax
        1:2:384 sound GS Sop.Sax
        1:2:400 sound Alto Sax
        1:2:416 sound Tenor Sax
        1:2:432 sound Baritone Sax
        1:2:448 sound Oboe
        1:2:464 sound GS Oboe
        1:2:480 sound English Horn
        1:2:496 sound Bassoon
        1:2:512 sound Clarinet
        1:2:528 sound Piccolo
        1:2:544 sound Flute
        1:2:560 sound GS Flute
        1:2:576 sound Recorder
        1:2:592 sound Pan Flute
        1:2:608 sound Blown bottle
        1:2:624 sound Bottle Blow
        1:2:640 sound Shakuhachi
        1:2:656 sound Whistle
        1:2:672 sound Ocarina
        1:2:688 sound Lead 1 (square)
        1:2:704 sound Square Wave
        1:2:720 sound Square Lead
        1:2:736 sound Lead 2 (sawtooth)
        1:2:752 sound Saw Wave
        1:2:768 sound Saw Lead
        1:2:784 sound Lead 3 (calliope)
        1:2:800 sound Syn.Calliope
        1:2:816 sound Lead 4 (chiff)
        1:2:832 sound Chiffer Lead
        1:2:848 sound Lead 5 (charang)
        1:2:864 sound Charang
        1:2:880 sound Lead 6 (voice)
        1:2:896 sound Solo Vox
        1:2:912 sound Lead 7 (fifths)
        1:2:928 sound 5th Saw Wave
        1:2:944 sound Lead 8 (bass + lead)
        1:2:960 sound Bass & Lead
        1:2:976 sound Pad 1 (new age)
        1:2:992 sound Fantasia
        1:2:1008 sound Pad 2 (warm)
        1:2:1024 sound Warm Pad
        1:2:1040 sound Pad 3 (polysynth)
        1:2:1056 sound Polysynth
        1:2:1072 sound Pad 4 (choir)
        1:2:1088 sound Space Voice
        1:2:1104 sound Pad 5 (bowed)
        1:2:1120 sound Bowed Glass
        1:2:1136 sound Pad 6 (metallic)
        1:2:1152 sound Metal Pad
        1:2:1168 sound Pad 7 (halo)
        1:2:1184 sound Halo Pad
        1:2:1200 sound Pad 8 (sweep)
        1:2:1216 sound Sweep Pad
        1:2:1232 sound FX 1 (rain)
        1:2:1248 sound Ice Rain
        1:2:1264 sound FX 2 (soundtrack)
        1:2:1280 sound Soundtrack
        1:2:1296 sound FX 3 (crystal)
        1:2:1312 sound Crystal
        1:2:1328 sound FX 4 (atmosphere)
        1:2:1344 sound Atmosphere
        1:2:1360 sound FX 5 (brightness)
        1:2:1376 sound Brightness
        1:2:1392 sound FX 6 (goblins)
        1:2:1408 sound Goblin
        1:2:1424 sound FX 7 (echoes)
        1:2:1440 sound Echo Drops
        1:2:1456 sound FX 8 (sci-fi)
        1:2:1472 sound Star Theme
        1:2:1488 sound Sitar
        1:2:1504 sound Banjo
        1:2:1520 sound Shamisen
        1:2:1536 sound GS Shamisen
        1:2:1552 sound Koto
        1:2:1568 sound Kalimba
        1:2:1584 sound Bagpipe
        1:2:1600 sound Fiddle
        1:2:1616 sound Shanai
        1:2:1632 sound Tinkle Bell
        1:2:1648 sound Agogo
        1:2:1664 sound Steel Drums
        1:2:1680 sound Woodblock
        1:2:1696 sound Taiko Drum
        1:2:1712 sound Taiko
        1:2:1728 sound Melodic Tom
        1:2:1744 sound Melo. Tom 1
        1:2:1760 sound Synth Drum
        1:2:1776 sound Reverse Cymbal
        1:2:1792 sound Reverse Cym.
        1:2:1808 sound Guitar Fret Noise
        1:2:1824 sound Gt.FretNoise
        1:2:1840 sound Breath Noise
        1:2:1856 sound Seashore
        1:2:1872 sound Bird Tweet
        1:2:1888 sound Bird
        1:2:1904 sound Telephone Ring
        1:3:0 sound Telephone 1
        1:3:16 sound Helicopter
        1:3:32 sound Applause
        1:3:48 sound Gunshot
        1:3:64 sound Piano 1w
        1:3:80 sound Piano 1d
        1:3:96 sound Piano 2w
        1:3:112 sound Piano 3w
        1:3:128 sound Honky-tonk 2
        1:3:144 sound Detuned EP 1
        1:3:160 sound E.Piano 1v
        1:3:176 sound 60's E.Piano
        1:3:192 sound Detuned EP 2
        1:3:208 sound E.Piano 2v
        1:3:224 sound Coupled Hps.
        1:3:240 sound Harpsi.w
        1:3:256 sound Harpsi.o
        1:3:272 sound Vibe.w
        1:3:288 sound Church Bell
        1:3:304 sound Carillon
        1:3:320 sound Full Organ 1
        1:3:336 sound Detuned Or.1
        1:3:352 sound Full Organ 2
        1:3:368 sound Pop Organ 1
        1:3:384 sound Pop Organ 2
        1:3:400 sound Pop Organ 4
        1:3:416 sound Full Organ 4
        1:3:432 sound Full Organ 3
        1:3:448 sound Jazz Organ 3
        1:3:464 sound Detuned Or.2
        1:3:480 sound Jazz Organ 1
        1:3:496 sound Church Org.2
        1:3:512 sound Church Org.3
        1:3:528 sound Accordion It
        1:3:544 sound Ukulele
        1:3:560 sound Nylon Gt.o
        1:3:576 sound 12-str.Gt
        1:3:592 sound Nylon+Steel
        1:3:608 sound Mandolin
        1:3:624 sound Steel Gt.2
        1:3:640 sound Hawaiian
        1:3:656 sound Chorus Gt.
        1:3:672 sound Funk Gt.
        1:3:688 sound Funk Gt.2
        1:3:704 sound Feedback Gt.
        1:3:720 sound Gt. Feedback
        1:3:736 sound SynthBass101
        1:3:752 sound Synth Bass 3
        1:3:768 sound Synth Bass 4
        1:3:784 sound Rubber Bass
        1:3:800 sound Slow Violin
        1:3:816 sound Orchestra
        1:3:832 sound Syn.Strngs3
        1:3:848 sound Trombone 2
        1:3:864 sound Fr.Horn 2
        1:3:880 sound Brass 2
        1:3:896 sound Synth Brass3
        1:3:912 sound AnalogBrass1
        1:3:928 sound Synth Brass4
        1:3:944 sound AnalogBrass2
        1:3:960 sound Blow Sax
        1:3:976 sound Square
        1:3:992 sound Sine Wave
        1:3:1008 sound Saw
        1:3:1024 sound Doctor Solo
        1:3:1040 sound Syn Mallet
        1:3:1056 sound Echo Bell
        1:3:1072 sound Echo Pan
        1:3:1088 sound Sitar 2
        1:3:1104 sound Taisho Koto
        1:3:1120 sound Castanets
        1:3:1136 sound Concert BD
        1:3:1152 sound Melo. Tom 2
        1:3:1168 sound 808 Tom
        1:3:1184 sound Elec Perc.
        1:3:1200 sound Gt.Cut Noise
        1:3:1216 sound String Slap
        1:3:1232 sound Fl.Key Click
        1:3:1248 sound Rain
        1:3:1264 sound Thunder
        1:3:1280 sound Wind
        1:3:1296 sound Stream
        1:3:1312 sound Bubble
        1:3:1328 sound Dog
        1:3:1344 sound Horse-Gallop
        1:3:1360 sound Bird 2
        1:3:1376 sound Telephone 2
        1:3:1392 sound DoorCreaking
        1:3:1408 sound Door
        1:3:1424 sound Scratch
        1:3:1440 sound Windchime
        1:3:1456 sound Car-Engine
        1:3:1472 sound Car-Stop
        1:3:1488 sound Car-Pass
        1:3:1504 sound Car-Crash
        1:3:1520 sound Siren
        1:3:1536 sound Train
        1:3:1552 sound Jetplane
        1:3:1568 sound Starship
        1:3:1584 sound Burst Noise
        1:3:1600 sound Laughing
        1:3:1616 sound Screaming
        1:3:1632 sound Punch
        1:3:1648 sound Heart Beat
        1:3:1664 sound Footsteps
        1:3:1680 sound Machine Gun
        1:3:1696 sound Lasergun
        1:3:1712 sound Explosion
    acc6:
      kit: Standard
      events: |
        1:1 60 80 24
        1:1:16 sound Standard
        1:1:32 sound Room
        1:1:48 sound GS Room
        1:1:64 sound Power
        1:1:80 sound Electronic
        1:1:96 sound TR-808
        1:1:112 sound Analog
        1:1:128 sound Dance
        1:1:144 sound Jazz
        1:1:160 sound Brush
        1:1:176 sound GS Brush
        1:1:192 sound Orchestra
        1:1:208 sound SFX
        1:1:224 sound Sound Effect
