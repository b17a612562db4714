import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from arranger.errors import ArrangerError
from arranger.files.text import decode
from arranger.files.yaml_fields import SWITCH, TITLE, Field, Problems, integer, object_schema, read_fields
from arranger.files.yaml_phrases import quoted
from arranger.files.yaml_tree import parse_yaml

FIELDS = {
    "name": Field(TITLE, "Its name."),
    "sync-start": Field(SWITCH, "A switch."),
    "volume": Field(integer(0, 127), "A number."),
}


def read(text):
    problems = Problems()
    values = read_fields(parse_yaml(text, "f"), FIELDS, problems)
    return values, [str(error) for error in problems.in_order()]


def test_values_mean_what_their_keys_say():
    assert read("Name: no\nSYNC_START: No\nvolume: 010") == (
        {"name": "no", "sync-start": False, "volume": 10},
        [],
    )
    assert read("name: “Don’t” ")[0] == {"name": "Don’t"}
    assert read("name: 👩\u200d🎨")[0] == {"name": "👩\u200d🎨"}
    assert read("# nothing yet\n") == ({}, [])


def test_aliases_and_merges():
    assert read("<<: {volume: 1, name: &n x}\nvolume: 2")[0] == {"volume": 2, "name": "x"}
    assert read("volume: &v 5\nname: *v")[0] == {"volume": 5, "name": "5"}


def test_mistakes_are_gathered_with_their_places():
    values, errors = read("volum: 1\nvolume: 200\nname: a\nname: b\nsync-start: [on]")
    assert values == {"name": "a"}
    assert [error.split(": ")[0] for error in errors] == ["f:1:1", "f:2:9", "f:4:1", "f:5:13"]
    assert "Did you mean 'volume'" in errors[0]


def test_a_block_knows_its_lines():
    (_, block), _ = parse_yaml("a: |\n  one\n\n  two\n# note\nb: 1", "f").pairs
    assert [(text, place.line) for text, place in block.lines() if text] == [("  one", 2), ("  two", 4)]


def test_a_name_cannot_steer_the_terminal():
    assert read('name: "a\\e[2Jb"')[0] == {"name": "a [2Jb"}


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a:\n\tb: 1", "f:2:1: .*tab"),
        ("a: 1\nb: Live: at home", "f:2:.*second colon"),
        ("a: 1\nb:2\nc: 3", "f:2:.*needs a space"),
        ("a: {b: 1\nc: 2\n", "f:1:4: .*not closed"),
        ("a: {b: 1, c: x [y z]}", "f:1:4: .*needs quotes"),
        ("a: {b: [1, 2], c: 3\nd: 4", "f:1:4: .*not closed"),
        ("a: 'b\nc: 2\n", "f:1:4: .*not closed"),
        ("a:\n    b: 1\n  c: 2", "f:3:.*indentation"),
        ("a: !!python/object x", "f:1:4: .*tag"),
        ("a: &x [*x]", "needs an '&x'"),
        ("a: \x1b", "f:1:4: .*control character"),
        ("a: 1\n---\nb: 2", "second document"),
        pytest.param("[" * 100_000, "nested over 32", id="deep"),
        pytest.param(BOMB, "aliases", id="aliases"),
    ],
)
def test_a_file_that_is_not_yaml_is_explained(text, message):
    with pytest.raises(ArrangerError, match=message):
        parse_yaml(text, "f")


def test_the_schema_comes_from_the_fields():
    volume = object_schema(FIELDS)["properties"]["volume"]
    assert volume == {"description": "A number.", "type": "integer", "minimum": 0, "maximum": 127}


@settings(max_examples=200, deadline=None, derandomize=True, database=None)
@given(st.text(min_size=1) | st.text("a1 -:#,[{\"'\\~/\n\xa0\uffff", min_size=1))
@example("👩\u200d🎨")
def test_quoted_text_reads_back_as_it_was(text):
    ((_, value),) = parse_yaml(decode(f"a: {quoted(text)}".encode(), "f"), "f").pairs
    assert value.value == text


@pytest.mark.parametrize("comment", ["#add a fill later", "#dim the lights", "#min", "#m"])
def test_a_comment_after_a_letter_is_still_a_comment(comment):
    assert read(f"name: Rock B {comment}") == ({"name": "Rock B"}, [])


@pytest.mark.parametrize("last_row", ["snare ....x.xx", "snare |x.xx|.x.gx", "snare x.xx x.xx"])
def test_rows_in_double_quotes_are_not_taken_for_a_path(last_row):
    (pair,) = parse_yaml(f'drums: "kick x.x.\\n{last_row}"', "f").pairs
    assert pair[1].value == f"kick x.x.\n{last_row}"
