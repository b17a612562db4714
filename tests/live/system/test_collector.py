import gc
import weakref

from arranger.live.system.collector import collect_young, is_collection_due, short_collections


class Loop:
    def __init__(self):
        self.itself = self


def test_however_much_is_made_no_search_takes_in_the_old_objects():
    generations = []

    def note(phase, info):
        generations.append(info["generation"])

    before = gc.get_threshold()
    with short_collections():
        gc.callbacks.append(note)
        kept = [[] for _ in range(300_000)]
        gc.callbacks.remove(note)
    assert kept
    assert generations
    assert 2 not in generations
    assert gc.get_threshold() == before


def test_a_spare_moment_frees_young_cycles_before_python_would():
    with short_collections():
        collect_young()
        assert not is_collection_due()
        first = weakref.ref(Loop())
        for _ in range(400):
            Loop()
        assert is_collection_due()
        assert first()
        collect_young()
        assert not first()
