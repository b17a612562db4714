"""Uploads, takes and the manual, on the test's own server."""

import io
import json
import re
import zipfile
from http.client import HTTPConnection
from urllib.parse import quote, urljoin

import pytest
import soundfile

from arranger.panel.access.kept_token import kept_token
from arranger.sound.banks.sfz.instrument import SfzInstrument
from tests.live.jack import PATIENCE_S
from tests.panel.served import STYLE

BANK = b"RIFF\x04\0\0\0sfbk"


def post(served, name, body, **headers):
    connection = HTTPConnection("127.0.0.1", served.port, timeout=PATIENCE_S)
    try:
        connection.request("POST", f"/upload?name={quote(name)}", body, headers)
        response = connection.getresponse()
        return json.load(response) if response.status == 200 else response.status
    finally:
        connection.close()


def results(served, name, body, **headers):
    return [outcome["result"] for outcome in post(served, name, body, **headers)]


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def stored(served):
    paths = (path.relative_to(served.home) for path in served.home.rglob("*") if path.is_file())
    return {path.as_posix() for path in paths if path.parts[0] != "run"}


def test_a_file_never_takes_the_place_of_another(served):
    assert [results(served, "a.chart", body) for body in (b"C", b"C", b"G")] == [
        ["added"],
        ["known"],
        ["renamed"],
    ]
    assert [(served.home / "songs" / name).read_text() for name in ("a.chart", "a-2.chart")] == ["C", "G"]
    assert "bossa-2.yaml" in post(served, "More/bossa.yaml", STYLE)[0]["text"]


@pytest.mark.parametrize(
    ("name", "path"),
    [("../../up.chart", "up.chart"), ("C:\\x\\con.chart", "C/x/_con.chart"),
     ("/.git/.a?b.chart", "git/a b.chart"), ("夜" * 200 + ".chart", "夜" * 66 + ".chart")],
)  # fmt: skip
def test_any_name_becomes_a_safe_one_in_the_data_folder(served, name, path):
    before = stored(served)
    assert results(served, name, b"C | F") == ["added"]
    assert stored(served) - before == {f"songs/{path}"}


@pytest.mark.parametrize(
    ("name", "body", "cause"),
    [
        ("run.exe", b"MZ", "not a style"), ("x.sty", b"text", "style"), ("x.mid", b"text", "MIDI"),
        ("x.sf2", b"text", "not a SoundFont"), ("x.sf2", b"RIFF\xff\xff\0\0sfbk", "cut short"),
        ("x.yaml", b"tempo: fast", "line 1"), ("x.chart", b"| C | Qm |", "line 1"), ("x.sfz", b"", "zip"),
        ("x.chart", b"style: /etc/x.yaml\nC", "not by its file"), ("x.zip", b"text", "cannot be unpacked"),
        ("x.zip", zipped({"a.chart": bytes(40 << 20)}), "too much"), ("", b"", "not a style"),
        ("x.zip", zipped({"a.sfz": "\n<region> sample=c.wav"}), "a.sfz, line 2: no sample"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)  # fmt: skip
def test_what_is_not_what_it_says_is_refused_and_leaves_nothing(served, name, body, cause):
    before = stored(served)
    (outcome,) = post(served, name, body)
    assert (outcome["result"], stored(served)) == ("refused", before)
    assert cause in outcome["text"]


def test_a_file_that_is_too_large_is_refused_before_it_is_sent(served):
    assert "over 16 MB" in post(served, "x.chart", None, **{"Content-Length": str(17 << 20)})[0]["text"]
    assert "size" in post(served, "x.chart", iter([b"C"]))[0]["text"]


def test_a_zip_is_sorted_into_the_folders_with_its_own_subfolders(served):
    before = stored(served)
    files = {
        "Latin/one.yaml": STYLE,
        "../two.chart": "C",
        "b.sf2": BANK,
        "in.zip": "",
        "__MACOSX/._b.sf2": "",
        ".github/test.yml": "",
    }
    assert results(served, "Pack.zip", zipped(files)) == ["added", "added", "added", "refused"]
    assert stored(served) - before == {
        "styles/Pack/Latin/one.yaml",
        "songs/Pack/two.chart",
        "soundfonts/b.sf2",
    }


def wave():
    soundfile.write(sample := io.BytesIO(), [0.0, 0.5, -0.5] * 99, 44100, format="WAV")
    return sample.getvalue()


@pytest.mark.parametrize(
    ("title", "encoding"),
    [("Canción", "utf-8"), ("Garota é você", "cp850"), ("Für Élise", "cp850"), ("Катюша", "cp866"),
     ("さくら", "cp932"), ("ソーラン節", "cp932"), ("月亮代表我的心", "gbk")],
)  # fmt: skip
def test_a_zip_that_does_not_name_its_encoding_keeps_its_names(served, title, encoding):
    blank = "_" * len(raw := title.encode(encoding))
    archive = zipped({f"{blank}.chart": "C | F"}).replace(f"{blank}.chart".encode(), raw + b".chart")
    assert post(served, "Names.zip", archive)[0]["name"] == f"{title}.chart"


def test_an_sfz_instrument_finds_all_its_files_and_what_came_with_it_is_added_too(served):
    before = stored(served)
    samples = ("'low  C.wav", "~d .wav", "e\u0301.wav")
    files = {f"K/s/{name}": wave() for name in samples} | {
        "K/all.sfz": '#include "a piece.sfz"\n#include "map.ariax"',
        "K/a piece.sfz": "<region> sample=s/é.wav",
        "K/map.ariax": "".join(f"<region> sample=s/{name}\n" for name in samples[:2]),
        "K/kit.sf2": BANK,
        "K/groove.chart": "C",
    }
    outcomes = post(served, "Kit v1.2.zip", zipped(files))
    assert [outcome["banks"] for outcome in outcomes] == [["Kit v1.2/all.sfz"], ["kit.sf2"], []]
    assert {"soundfonts/kit.sf2", "songs/K/groove.chart"} <= stored(served) - before
    instrument = SfzInstrument(served.home / "soundfonts" / "Kit v1.2" / "all.sfz")
    assert (len(instrument.regions), list(instrument.warnings)) == (3, [])

    assert results(served, "Kit v1.2.zip", zipped(files)) == ["known"] * 3
    other = post(served, "Kit v1.2.zip", zipped(files | {"K/map.ariax": ""}))[0]
    assert (other["result"], other["banks"]) == ("renamed", ["Kit v1.2-2/all.sfz"])


def test_an_sfz_instrument_keeps_its_samples_and_can_then_be_added(served):
    before = stored(served)
    files = {"P/p.sfz": "<region> sample=s/c.wav", "P/s/c.wav": wave(), "P/setup.exe": ""}
    assert post(served, "Piano.zip", zipped(files))[0]["banks"] == ["Piano/p.sfz"]
    assert stored(served) - before == {"soundfonts/Piano/p.sfz", "soundfonts/Piano/s/c.wav"}
    served.talk(lambda client: client.send("command", "bank add Piano/p.sfz as Flute"))
    served.wait_until_said("now plays as Flute")


def test_only_finished_takes_are_served(served):
    (takes := served.home / "takes").mkdir(exist_ok=True)
    for name in ("é 1.mid", "live.wav", "live.mid.unfinished", "notes.txt"):
        (takes / name).write_text("MThd")
    (takes / "link.mid").symlink_to(served.home / "styles" / "plain.yaml")
    take = served.get(f"/takes/{quote('é 1.mid')}", Range="bytes=1-")
    assert (take.status, take.text, take.headers["Content-Type"]) == (206, "Thd", "audio/midi")
    for name in ("live.wav", "notes.txt", "link.mid", "..%2Fstyles%2Fplain.yaml"):
        assert served.get(f"/takes/{name}").status == 404


def test_the_manual_needs_nothing_from_outside_and_its_links_lead_somewhere(served):
    path = "/manual/docs/guides/tutorial.md"
    page = served.get(path).text
    links = re.findall(r'(?:href|src)="([^"]+)"', page)
    assert sum(link.endswith(".png") for link in links) >= 3
    for link in set(links):
        target, _, anchor = urljoin(path, link).partition("#")
        linked = served.get(target)
        assert linked.status == 200, link
        assert not anchor or f'id="{anchor}"' in linked.text, link
    assert served.get("/manual/pyproject.toml").status == served.get("/manual/..%2FREADME.md").status == 404


def test_another_sites_page_reaches_none_of_these(served):
    embedded = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "audio"}
    for headers in ({"Origin": "http://other.test"}, {"Origin": "null"}, {"Host": "other.test"}, embedded):
        assert post(served, "foreign.chart", b"C", **headers) == 403
        assert {served.get(path, **headers).status for path in ("/takes/a.mid", "/manual/README.md")} == {403}
    assert "songs/foreign.chart" not in stored(served)


def test_the_token_guards_these_too_and_outlives_the_run_only_if_the_owner_chooses(serve):
    first = serve("--panel-lan")
    assert (
        post(first, "a.chart", b"C")
        == first.get("/takes/a").status
        == first.get("/manual/README.md").status
        == 403
    )
    assert kept_token() is None

    async def remember(client):
        await client.send("remember-screens", True)
        await client.until("remembers_screens", True)

    first.talk(remember)
    token = first.link.partition("token=")[2]
    assert token in serve("--panel-lan").link
    assert token not in serve("--panel-lan", "--panel-forget").link
    assert kept_token() is None
