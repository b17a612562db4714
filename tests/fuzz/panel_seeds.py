"""What a browser sends to the panel's server, for the fuzzers to spoil."""

import json

from tests.engine.rig import PLAIN
from tests.fuzz import seeds, sheet_seeds
from tests.fuzz.mutation import mutated_bytes, mutated_text
from tests.song.reading import zipped

_NAMING_FILES = (
    *("load Lamp", "song Lamp.chart#Title", "recall-song Lamp", "save-song Lamp", "set-list-add Lamp"),
    *(
        "export midi",
        "save-loop Mine",
        "record audio",
        "soundfont TimGM6mb",
        "bank add horn.sf2 as Tenor Sax",
    ),
    *("bank remove horn", "style plain", "apply style plain; chart C | [tempo 90] G", "map cc:1 tempo"),
    *("learn style plain", "favourite plain", "chart [style plain] C | [main b] G", "tempo 90"),
)
_GRID_CHANGES = (
    ("paint", [0, 0, 1, 2, "5", "note"]),
    ("paint", [0, 0, 2, 0, "b3", "hold"]),
    ("add-drum", ["cowbell"]),
    ("set-bars", [2]),
    ("set-heading", ["name", "Mine"]),
    ("set-sound", ["Organ"]),
    ("add-section", ["ending-c"]),
    ("write-played", [[[0, 900, 60, 110], [960, 9000, 64, 40], [960, 1900, 67, 80]], 2]),
    ("take-part", ["plain", "bass"]),
    *((action, []) for action in ("begin-pattern", "silence", "own-copy", "into-steps")),
)


def _asking(*question):
    return json.dumps(["ask", 1, *question])


def messages():
    songs = [seeds.charts()[0], *sheet_seeds.sheets()[:2], seeds.ireal_links()[0]]
    corrections = ("chords", "longer", "split", "join", "delete", "confirm")
    return [
        _asking("find-styles", "bossa 4/4", "Latin", "", "", 0, 999, 0),
        _asking("find-songs", "la", "", 0),
        _asking("open-style", "plain"),
        _asking("new-style"),
        _asking("check-style", PLAIN, "main-a", "C | G7"),
        _asking("save-style", "Mine", PLAIN, ""),
        _asking("open-sheet", "Lamp"),
        _asking("pass-memories-on", "Lamp", "Lamp"),
        *(_asking("read-sheet", song, "") for song in songs),
        *(_asking("try-sheet", song, "plain", True) for song in songs),
        *(_asking("save-sheet", "Sky", "Pop/Old", song, "", "plain", 96, True) for song in songs),
        *(_asking("correct-sheet", song, "", 2, how, "C G | F") for song in songs for how in corrections),
        *(json.dumps(["command", line]) for line in _NAMING_FILES),
        json.dumps(["key", 60, 100]),
        json.dumps(["pedal", True]),
    ]


def grid_messages():
    written = (seeds.FROZEN / "styles" / f"{name}.yaml" for name in ("varied", "grid", "sections", "events"))
    texts = [PLAIN, *(path.read_text("utf-8") for path in written)]
    spots = [
        (text, section, part, 0, 0)
        for text in texts
        for section, part in (("main-a", "drums"), ("main-a", "bass"), ("main-b", "acc1"))
    ]
    changes = (_asking("change-grid", *spot, *change) for change in _GRID_CHANGES for spot in spots)
    return [*(_asking("show-grid", *spot) for spot in spots), *changes]


def uploads():
    files = {
        "Mine.yaml": PLAIN.encode(),
        "Old/Bossa.sty": seeds.yamaha_styles()[0],
        "Pop/Song.mid": seeds.song_with_words(),
        "Sky.cho": sheet_seeds.sheets()[1].encode(),
        "horn.sf2": seeds.soundfonts()[0],
    }
    instrument = {"Horn/horn.sfz": b"<region> sample=a/b.wav", "Horn/a/b.wav": seeds.recordings()[0]}
    archives = {"All.zip": zipped(files | {"__MACOSX/._a": b""}), "Horn.zip": zipped(instrument)}
    return [name.encode() + b"\n" + content for name, content in (archives | files).items()]


def mutated_upload(data, others, chance):
    """Its checksums would stop any change, so mostly a zip is unpacked, spoiled and packed again."""
    name, _, content = data.partition(b"\n")
    names = [other.partition(b"\n")[0] for other in others] + [b"../a/./b\\c.sfz", b"plain.yaml"]
    if chance.random() < 0.2:
        return mutated_text(name, names, chance) + b"\n" + content
    members = sheet_seeds.unzipped(content)
    if not members or chance.random() < 0.3:
        return name + b"\n" + mutated_bytes(content, others, chance)
    member = chance.choice(list(members))
    beside = mutated_text(member.encode(errors="replace"), names, chance).decode(errors="replace")[:1000]
    members[chance.choice((member, beside, beside, f"{member}/{beside}")) or "a"] = chance.choice(
        (members[member], mutated_bytes(members[member], others, chance))
    )
    return name + b"\n" + zipped(members)
