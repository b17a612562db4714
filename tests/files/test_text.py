import pytest

from arranger.errors import ArrangerError
from arranger.files.atomic import replacing, write_text
from arranger.files.text import decode, printable, read_text

TEXT = "title: Café – “Olé”\n| C | G7 |\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_reads_the_same_however_it_was_saved(encoding, line_end):
    assert decode(TEXT.replace("\n", line_end).encode(encoding), "a.txt") == TEXT


def test_one_byte_from_an_older_editor_does_not_garble_the_rest():
    assert decode("B♭ ".encode() + "Olé".encode("cp1252"), "a.txt") == "B♭ Olé"


def test_a_name_cannot_steer_a_terminal_and_keeps_its_letters():
    assert printable("Zoë\x1b[2J\x85\u202e\u2066\udce9\u00a0🎹") == "Zoë [2J    \u00a0🎹"


@pytest.mark.parametrize(
    ("content", "cause"),
    [(None, "no such file"), (b"MThd\0\0\0\6\0\1", "not a text"), (b"x" * (2 << 20), "over 1 MB")],
    ids=["missing", "binary", "large"],
)
def test_a_file_that_cannot_be_read_is_named_with_the_cause(tmp_path, content, cause):
    if content:
        (tmp_path / "a.txt").write_bytes(content)
    with pytest.raises(ArrangerError, match=f"a.txt: .*{cause}"):
        read_text(tmp_path / "a.txt", 1 << 20)


def test_a_write_that_fails_leaves_the_old_file_and_nothing_else(tmp_path):
    def fail():
        with replacing(tmp_path / "a.txt") as scratch:
            scratch.write_text("half")
            raise OSError(28, "No space left on device")

    write_text(tmp_path / "a.txt", "old")
    with pytest.raises(ArrangerError, match="No space left"):
        fail()
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(("title", "code_page"), [("Катюша", "cp1251"), ("茉莉花", "gbk")])
def test_a_code_page_is_this_computers_own_and_is_never_guessed_in_silence(title, code_page, monkeypatch):
    data = f"tempo: 90\r\ntitle: {title}\r\n".encode(code_page)
    monkeypatch.setattr("locale.getencoding", lambda: "UTF-8")
    warnings = []
    assert decode(data, "a", warnings.append) == f"tempo: 90\ntitle: {title}\n"
    assert decode("“Été…” ———— ½".encode("cp1252"), "a") == "“Été…” ———— ½"
    monkeypatch.setattr("locale.getencoding", lambda: code_page)
    assert decode(data, "a", warnings.append) == f"tempo: 90\ntitle: {title}\n"
    assert [warning[:4] for warning in warnings] == ["a:2:"]


@pytest.mark.parametrize("title", ["„Gruß“", "«\u00a0voilà\u00a0»", "“CAFÉ”", "“Perché…”"])
def test_western_text_that_is_partly_valid_utf8_by_chance_keeps_its_letters(title, monkeypatch):
    monkeypatch.setattr("locale.getencoding", lambda: "UTF-8")
    assert decode(title.encode("cp1252"), "a") == decode(title.encode(), "a")
