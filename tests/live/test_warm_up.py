from arranger.engine.band.playing import feel
from arranger.engine.engine import Engine
from arranger.harmony import rootless, shapes
from arranger.live.warm_up import warm_up
from arranger.style.library.library import StyleLibrary


def test_it_makes_the_tables_that_the_first_chord_would_wait_for():
    tables, library = (shapes._table, rootless._table, feel._drift), StyleLibrary()
    engine = Engine(library)
    engine.command(0, "style swing")
    for table in tables:
        table.cache_clear()
    warm_up(library, engine.panel_commands())
    assert [table.cache_info().currsize for table in tables] == [1, 1, 1]
